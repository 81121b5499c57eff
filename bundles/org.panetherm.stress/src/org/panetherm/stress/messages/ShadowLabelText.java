package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The labels of shadows, and of what casts them. */
public enum ShadowLabelText implements Key {
  NONE,
  HORIZONTAL,
  VERTICAL,
  L,
  T,
  DIAGONAL,
  DOUBLE_DIAGONAL,
  REVEAL,
  OVERHANG,
  LEFT_FIN,
  RIGHT_FIN,
  POLYGON,
  SIZED,
  CORNER,
  MIRRORED,
  INVERTED,
  FRAME_ONLY,
  SLANTED,
  NUMBERED,
  CAST,
  LEFT,
  RIGHT,
  TOP,
  BOTTOM
}
