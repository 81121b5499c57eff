package org.panetherm.analysis.exposure;

import org.panetherm.text.Key;

/** What is wrong with a check's weather, facings, situations or room air. */
enum ExposureText implements Key {
  NO_WEATHER,
  SITE_AND_CLIMATE,
  HOURS_WITHOUT_FILE,
  INDOOR_IN_BUILDING_STAGE,
  TRANSITION_NEEDS_TRANSIENT,
  NO_KNOWN_SITUATION,
  FILE_NEEDS_TRANSIENT,
  SITUATION_WITH_FILE,
  SITUATION_WITH_CONSTANT,
  USE_WITH_FILE,
  USE_WITH_CONSTANT,
  UNKNOWN_FACING,
  UNKNOWN_SITUATION
}
