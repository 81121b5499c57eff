package org.panetherm.text;

import java.io.IOException;

/** A file cannot be read or written, for a reason that the user is told. */
public class ExplainedIoException extends IOException implements Explained {
  private static final long serialVersionUID = 1L;

  private final transient Text text;

  public ExplainedIoException(Text text) {
    super(text.english());
    this.text = text;
  }

  public ExplainedIoException(Text text, Throwable cause) {
    this(text);
    initCause(cause);
  }

  @Override
  public Text text() {
    return text == null ? Text.of(getMessage()) : text;
  }
}
