package org.panetherm.analysis.study;

import org.panetherm.text.Explained;
import org.panetherm.text.Text;

/** Why an input or a value of a study cannot be written into its check, for the user. */
final class InvalidVariantException extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  InvalidVariantException(Text text) {
    super(text.english());
    this.text = text;
  }

  @Override
  public Text text() {
    return text;
  }
}
