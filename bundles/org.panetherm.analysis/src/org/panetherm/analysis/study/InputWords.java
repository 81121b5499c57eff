package org.panetherm.analysis.study;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.dsl.GlazResource;
import org.panetherm.model.assembly.Check;

/** What an editor can propose behind 'vary'. */
public final class InputWords {
  /** A word that no grammar has, so that the path fails there and tells what it expected. */
  private static final String UNKNOWN = "?";

  private InputWords() {}

  /** The words that can go on with a path into a check that is free of errors. */
  public static List<String> after(GlazResource home, Check check, List<String> begun) {
    var excerpt = new Excerpt(home, check, List.of());
    var path = new InputPath(excerpt, Stream.concat(begun.stream(), Stream.of(UNKNOWN)).toList());
    try {
      path.locate(new Draft(excerpt.text()));
      return List.of();
    } catch (Unfit expected) {
      return path.lastOptions();
    }
  }
}
