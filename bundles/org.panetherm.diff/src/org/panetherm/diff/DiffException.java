package org.panetherm.diff;

import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/** Two states cannot be compared at all. The message tells the user what to change. */
public final class DiffException extends Refusal {
  private static final long serialVersionUID = 1L;

  public DiffException(Text text) {
    super(text);
  }

  public DiffException(Text text, Throwable cause) {
    super(text, cause);
  }
}
