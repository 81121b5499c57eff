package org.panetherm.climate.messages;

import org.panetherm.text.Key;

/** What design days and surroundings take for granted, and what is doubtful in them. */
public enum ClimateRemarkText implements Key {
  GLASS_IS_VERTICAL,
  GRID_CREDIT,
  ALTITUDE_CORRECTED,
  ALTITUDE_OF_GRID,
  CLEAR_SKY,
  SUN_AT_SEA_LEVEL,
  RECORDED_AIR,
  AIR_OF_TYPICAL_YEAR,
  AIR_OF_FEW_YEARS,
  AIR_FROM_AFAR,
  YEARLY_EXTREMES,
  MONTHLY_EXTREMES,
  DAILY_SWING,
  NEHRING,
  REFLECTIONS,
  VDI_SURROUNDINGS
}
