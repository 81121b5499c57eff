package org.panetherm.climate;

import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/** A climate cannot be given for this input. The message is written for the user. */
public final class ClimateException extends ExplainedException {
  private static final long serialVersionUID = 1L;

  public ClimateException(Text text) {
    super(text);
  }

  /** With a sentence that is the same in every language, as a plugin may give it. */
  public ClimateException(String message) {
    super(Text.of(message));
  }
}
