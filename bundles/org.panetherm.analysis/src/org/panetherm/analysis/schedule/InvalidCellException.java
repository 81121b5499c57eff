package org.panetherm.analysis.schedule;

import org.panetherm.text.Explained;
import org.panetherm.text.Text;

/** A cell that cannot be taken as it stands. The message says what to write. */
final class InvalidCellException extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  InvalidCellException(Text text) {
    super(null, null, false, false);
    this.text = text;
  }

  @Override
  public Text text() {
    return text;
  }
}
