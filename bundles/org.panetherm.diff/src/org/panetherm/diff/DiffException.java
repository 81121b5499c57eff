package org.panetherm.diff;

/** Two states cannot be compared at all. The message tells the user what to change. */
public final class DiffException extends Exception {
  private static final long serialVersionUID = 1L;

  DiffException(String message) {
    super(message);
  }

  DiffException(String message, Throwable cause) {
    super(message, cause);
  }
}
