package org.panetherm.dsl;

import java.nio.file.Path;

/**
 * A message about the input. Lines and columns count from 1, offsets from 0; line 0 means the file
 * as a whole. The code is one of {@link Codes}.
 */
public record Finding(
    Severity severity,
    String code,
    String message,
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

  /** Returns an error about a whole file. */
  public static Finding unreadable(Path file, String message) {
    return new Finding(Severity.ERROR, Codes.UNREADABLE, message, file, 0, 0, 0, 0);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
