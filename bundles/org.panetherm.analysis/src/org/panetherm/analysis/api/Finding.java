package org.panetherm.analysis.api;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** An error or a warning about the input. Its {@code toString} gives place and message. */
public sealed interface Finding permits Copies.OfFinding {
  /** An error withholds the results that depend on it; a warning withholds nothing. */
  boolean isError();

  /** A stable word for the kind of finding, such as "range". */
  String code();

  /** For a reader; the wording may change between releases. */
  String message();

  /** The same in a language, or in English where there is no translation. */
  default String message(Locale language) {
    return ((Copies.OfFinding) this).text().in(language);
  }

  /** The absolute path; empty where the place lies in {@link Assembly#text()}. */
  Optional<Path> file();

  /** Counted from 1; 0 for the input as a whole. */
  int line();

  /** Counted from 1; 0 for the input as a whole. */
  int column();
}
