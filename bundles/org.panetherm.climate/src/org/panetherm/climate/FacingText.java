package org.panetherm.climate;

import org.panetherm.text.Key;

/** The points of the compass, clockwise from north, and any other facing. */
enum FacingText implements Key {
  N,
  NE,
  E,
  SE,
  S,
  SW,
  W,
  NW,
  DEGREES
}
