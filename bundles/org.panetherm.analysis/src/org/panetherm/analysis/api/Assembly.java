package org.panetherm.analysis.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a .glaz file holds, built in code. Parts that several checks share are written once. */
public final class Assembly {
  private final List<String> statements;

  private Assembly(List<String> statements) {
    this.statements = statements;
  }

  /** These checks, with their windows and glazings. */
  public static Assembly of(CheckSpec... checks) {
    return new Assembly(List.of()).plus(Stream.of(checks).flatMap(CheckSpec::definitions));
  }

  /** Adds a glazing that needs only its U value. */
  public Assembly with(GlazingSpec glazing) {
    return plus(Stream.of(glazing.phrase.block()));
  }

  /** Lets names mean the frames, spacers, gases and rules of a file. Its checks are not run. */
  public Assembly importing(Path file) {
    return plus(Stream.of("import " + Phrase.quoted(file.toAbsolutePath().toString()) + "\n"));
  }

  /** The text that is checked. Saved as a .glaz file in UTF-8, it gives the same results. */
  public String text() {
    return String.join("\n", statements);
  }

  private Assembly plus(Stream<String> more) {
    return new Assembly(Stream.concat(statements.stream(), more).distinct().toList());
  }
}
