package org.panetherm.ide;

import org.panetherm.text.Explained;
import org.panetherm.text.Text;

/** Says in a sentence for the user why something cannot be done. */
public final class EditRefusedException extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  EditRefusedException(Text text) {
    super(text.english());
    this.text = text;
  }

  @Override
  public Text text() {
    return text;
  }
}
