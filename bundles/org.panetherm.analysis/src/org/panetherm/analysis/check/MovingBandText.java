package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** What is wrong with a shadow that follows the clock. */
enum MovingBandText implements Key {
  STANDING_WITHOUT_DEPTH,
  ONLY_BANDS_MOVE,
  ONE_STOP,
  TIMES_OUT_OF_ORDER
}
