package org.panetherm.cli;

/** A call that cannot be carried out. The message tells the user what to change. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message);
  }
}
