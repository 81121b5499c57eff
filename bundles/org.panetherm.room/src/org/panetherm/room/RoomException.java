package org.panetherm.room;

/** A room cannot be calculated with this input. The message is written for the user. */
public final class RoomException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RoomException(String message) {
    super(message);
  }
}
