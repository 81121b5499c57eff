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
  HORIZON_MALFORMED,
  BEHIND_HORIZON,
  CAST_ON,
  HELD,
  FRAME_SHADED,
  THE_HORIZON,
  THE_SURROUNDINGS,
  SOFT_BORDER,
  MOVES,
  STANDS,
  STANDS_IN_FRAME,
  YEAR_SCREENED,
  YEAR_STANDING,
  OUTLINE_NOT_MESHED
}
