package org.panetherm.text;

/** The input cannot be used, for a reason that the user is told. */
public class ExplainedException extends RuntimeException implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  public ExplainedException(Text text) {
    super(text.english());
    this.text = text;
  }

  public ExplainedException(Text text, Throwable cause) {
    this(text);
    initCause(cause);
  }

  @Override
  public Text text() {
    return text == null ? Text.of(getMessage()) : text;
  }
}
