package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** What a method cannot represent. */
enum MethodLimitText implements Key {
  NOT_REPRESENTED,
  NOT_IN_VOLUME,
  OUTLINE,
  HOLE,
  EDGES,
  FITTINGS,
  GAP_SPACER,
  MOVING_SHADOW,
  SOFT_BORDER
}
