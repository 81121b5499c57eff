package org.panetherm.analysis.study;

/** Why an input or a value of a study cannot be written into its check, for the user. */
final class Unfit extends Exception {
  private static final long serialVersionUID = 1L;

  Unfit(String message) {
    super(message);
  }
}
