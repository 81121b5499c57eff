package org.panetherm.analysis.schedule;

/** A cell that cannot be taken as it stands. The message says what to write. */
final class Unclear extends Exception {
  private static final long serialVersionUID = 1L;

  Unclear(String message) {
    super(message, null, false, false);
  }
}
