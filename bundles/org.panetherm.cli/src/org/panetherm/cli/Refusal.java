package org.panetherm.cli;

import org.panetherm.text.Explained;
import org.panetherm.text.Text;

/** A call that cannot be carried out. The message tells the user what to change. */
final class Refusal extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  Refusal(Text text) {
    super(text.english());
    this.text = text;
  }

  Refusal(Exception cause) {
    this(Text.of(cause));
  }

  @Override
  public Text text() {
    return text;
  }
}
