package org.panetherm.glazing;

import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/**
 * The input lies outside the range of a formula, or an iteration did not converge. The message is
 * written for the user.
 */
public final class CalculationException extends ExplainedException {
  private static final long serialVersionUID = 1L;

  public CalculationException(Text text) {
    super(text);
  }

  /** With a sentence that is the same in every language, as a plugin may give it. */
  public CalculationException(String message) {
    super(Text.of(message));
  }
}
