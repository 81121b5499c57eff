package org.panetherm.room;

import org.panetherm.text.Key;

/** Where a room lies outside the accuracy of its model. */
public enum RoomWarningText implements Key {
  ONE_CAPACITY,
  LITTLE_INTERIOR
}
