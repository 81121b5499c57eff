package org.panetherm.analysis.room;

import org.panetherm.text.Key;

/** What is wrong with a room, its use or its simulation. */
public enum RoomCheckText implements Key {
  PART_WITHOUT_DESIGN_DAY,
  NO_MASS,
  NOT_ONE_FACING,
  TILT_WITHOUT_FACING,
  SETPOINTS_OVERLAP,
  NO_SETPOINT,
  NO_START_OR_DURATION,
  HOURS_NOT_WHOLE,
  NEEDS_BARE_WINDOW,
  NEEDS_TRANSMITTANCE,
  GLASS_AREA_TOO_SMALL,
  NO_SUN_SHARE,
  NO_FACING,
  WEATHER_UNDER_AN_HOUR,
  DURATION_BEYOND_WEATHER
}
