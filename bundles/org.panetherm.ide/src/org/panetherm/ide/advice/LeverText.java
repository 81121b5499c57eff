package org.panetherm.ide.advice;

import org.panetherm.text.Key;

/** The changes that the advice tries. */
enum LeverText implements Key {
  BOTH,
  EDGES,
  GLASS,
  BETTER_EDGE,
  PRESTRESSED,
  WEAKER,
  OTHER_LOADS,
  ABSORPTANCE_NOT_TRIED,
  OTHER_GLASS,
  FURNITURE,
  BLIND,
  CURTAIN,
  WALL,
  OTHER_MODULE,
  SPACER,
  COLDER_SPACER,
  ABSORPTANCE,
  DARKER_FRAME,
  LIGHTER_FRAME,
  LOWER_ABSORPTANCE,
  FRAME_COLOUR,
  DISTANCE,
  MORE_DISTANCE,
  WIDER_GAP,
  OPENINGS,
  MORE_AIR
}
