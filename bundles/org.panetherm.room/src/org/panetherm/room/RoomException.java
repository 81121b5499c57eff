package org.panetherm.room;

import org.panetherm.text.ExplainedException;
import org.panetherm.text.Text;

/** A room cannot be calculated with this input. The message is written for the user. */
public final class RoomException extends ExplainedException {
  private static final long serialVersionUID = 1L;

  public RoomException(Text text) {
    super(text);
  }
}
