package org.panetherm.dsl;

import java.nio.file.Path;
import org.panetherm.text.Text;

/**
 * A message about the input. Lines and columns count from 1, offsets from 0; line 0 means the file
 * as a whole. The code is one of {@link Codes}.
 */
public record Finding(
    Severity severity,
    String code,
    Text text,
    Path file,
    int line,
    int column,
    int offset,
    int length) {

  /** An error keeps what it concerns from being calculated; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** With a sentence that is the same in every language, as a plugin may give it. */
  public Finding(
      Severity severity,
      String code,
      String message,
      Path file,
      int line,
      int column,
      int offset,
      int length) {
    this(severity, code, Text.of(message), file, line, column, offset, length);
  }

  /** The text in English. */
  public String message() {
    return text.english();
  }

  /** Returns an error about a whole file. */
  public static Finding unreadable(Path file, Text text) {
    return new Finding(Severity.ERROR, Codes.UNREADABLE, text, file, 0, 0, 0, 0);
  }

  /** Returns an error about a whole file. */
  public static Finding unreadable(Path file, String message) {
    return unreadable(file, Text.of(message));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
