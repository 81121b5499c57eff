package org.panetherm.glazing;

/**
 * The input lies outside the range of a formula, or an iteration did not converge. The message is
 * written for the user.
 */
public final class CalculationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CalculationException(String message) {
    super(message);
  }
}
