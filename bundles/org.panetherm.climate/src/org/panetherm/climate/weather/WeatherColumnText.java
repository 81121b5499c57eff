package org.panetherm.climate.weather;

import org.panetherm.text.Key;

/** The names of the quantities in a weather file. */
enum WeatherColumnText implements Key {
  GLOBAL,
  DIFFUSE,
  DIRECT_NORMAL,
  TEMPERATURE,
  SKY_LONG_WAVE,
  GROUND_LONG_WAVE
}
