package org.panetherm.analysis.exposure;

import org.panetherm.text.Key;

/** What is wrong with a site, a climate, its files or the surroundings. */
enum SkyCheckText implements Key {
  ONLY_FOR_CLEAR_SKY,
  EXTREMES_TWICE,
  NO_EXTREMES,
  UNKNOWN_SOURCE,
  NO_SUN,
  SUN_TWICE,
  NO_OUTDOOR,
  ONLY_FOR_FILES,
  OBSTRUCTION_AND_HORIZON,
  UNKNOWN_SURROUNDINGS,
  GROUND_EMISSIVITY_FIXED,
  GROUND_TEMPERATURE_FIXED,
  ARCHIVE_TOO_LARGE,
  ARCHIVE_AMBIGUOUS,
  ARCHIVE_DAMAGED,
  UNREADABLE_WEATHER,
  UNKNOWN_FORMAT
}
