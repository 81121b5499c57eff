package org.panetherm.climate.messages;

import org.panetherm.text.Key;

/** Where a weather comes from, and what is doubtful in it. */
public enum WeatherRemarkText implements Key {
  SUN_FROM_FILE,
  SUN_OF_TYPICAL_YEAR,
  SOLAR_TIME,
  PLACE,
  AIR_FROM_FILE,
  CONSTANT_AIR,
  HOURS_LEFT_OUT,
  GAPS_BRIDGED,
  MONTHS_MISSING,
  LESS_THAN_A_YEAR,
  DIM_SUN,
  NO_LIGHT,
  ZERO_GLOBAL_DROPPED,
  AIR_SPIKE,
  RECORDED_ELSEWHERE,
  LIGHT_IS_LATE,
  LIGHT_IS_EARLY,
  CONTRADICTORY_ROWS,
  CONTRADICTORY_LIGHT,
  LIT_AT_NIGHT,
  DARK_BY_DAY,
  GLOBAL_IS_SPLIT
}
