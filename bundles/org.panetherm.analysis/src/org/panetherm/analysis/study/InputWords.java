package org.panetherm.analysis.study;

import java.util.List;
import java.util.stream.Stream;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.syntax.Expected;
import org.panetherm.dsl.syntax.Statement;
import org.panetherm.model.assembly.Check;
import org.panetherm.text.Refusal;

/** What an editor can propose behind 'vary'. */
public final class InputWords {
  /** A word that no grammar has, so that the path fails there and tells what it expected. */
  private static final String UNKNOWN = "?";

  /** A keyword or name that a value may begin with, and the statement in whose block that is. */
  public record Option(Expected role, Statement holder) {}

  private InputWords() {}

  /** What the grammar allows as a value of an input. */
  public static List<Option> values(GlazResource home, Check check, List<String> path) {
    var excerpt = new Excerpt(home, check, List.of());
    try {
      return new InputPath(excerpt, path)
          .attempt(new VariantSource(excerpt.text()), UNKNOWN).inPlaceOf(UNKNOWN).stream()
              .flatMap(
                  prospect ->
                      prospect.continuations().stream()
                          .map(role -> new Option(role, prospect.holder())))
              .toList();
    } catch (Refusal noInput) {
      return List.of();
    }
  }

  /** The words that can go on with a path into a check that is free of errors. */
  public static List<String> after(GlazResource home, Check check, List<String> begun) {
    var excerpt = new Excerpt(home, check, List.of());
    var path = new InputPath(excerpt, Stream.concat(begun.stream(), Stream.of(UNKNOWN)).toList());
    try {
      path.locate(new VariantSource(excerpt.text()));
      return List.of();
    } catch (Refusal expected) {
      return path.lastOptions();
    }
  }
}
