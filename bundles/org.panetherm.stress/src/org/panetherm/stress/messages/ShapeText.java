package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** What is said of outlines, holes and the shadows that move over them. */
public enum ShapeText implements Key {
  OUTLINE_TOO_NARROW,
  HOLE_IN_RIM,
  HOLE_IN_UNIT,
  METHOD_NEEDS_PLAIN_RECTANGLE,
  VOLUME_NEEDS_PLAIN_RECTANGLE,
  NO_STEADY_START,
  FREE_EDGE,
  INNER_CORNER,
  TIMED_BAND,
  DEPTH_AT_TIME
}
