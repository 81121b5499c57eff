package org.panetherm.text;

/** What was asked cannot be done. The text tells the user what to change. */
public class Refusal extends Exception implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  public Refusal(Text text) {
    this(text, null);
  }

  public Refusal(Text text, Throwable cause) {
    super(text.english(), cause);
    this.text = text;
  }

  @Override
  public Text text() {
    return text == null ? Text.of(getMessage()) : text;
  }
}
