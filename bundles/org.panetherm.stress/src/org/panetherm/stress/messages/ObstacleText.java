package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The labels and faults of balconies, buildings, prisms and horizons. */
public enum ObstacleText implements Key {
  BALCONY,
  BUILDING,
  PRISM,
  LEVEL_HORIZON,
  HORIZON,
  WITH_WIDTH,
  WITH_DEPTH,
  WITH_PARAPET,
  TO_THE_RIGHT,
  TO_THE_LEFT,
  BALCONY_MALFORMED,
  BUILDING_MALFORMED,
  OFFSET_WITHOUT_WIDTH,
  PRISM_WITHOUT_HEIGHT,
  PRISM_MALFORMED,
  HORIZON_MALFORMED
}
