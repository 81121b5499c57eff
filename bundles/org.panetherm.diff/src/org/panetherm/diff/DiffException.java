package org.panetherm.diff;

import org.panetherm.text.Explained;
import org.panetherm.text.Text;

/** Two states cannot be compared at all. The message tells the user what to change. */
public final class DiffException extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  public DiffException(Text text) {
    this(text, null);
  }

  public DiffException(Text text, Throwable cause) {
    super(text.english(), cause);
    this.text = text;
  }

  @Override
  public Text text() {
    return text == null ? Text.of(getMessage()) : text;
  }
}
