package org.panetherm.climate.weather;

import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** A quantity of a weather file. Irradiances are in W/m². */
public enum Column {
  /** Sun and sky together, on the horizontal. */
  GLOBAL,
  /** The sky alone, on the horizontal. */
  DIFFUSE,
  /** The sun alone, normal to its rays. */
  DIRECT_NORMAL,
  /** The outdoor air in °C. */
  TEMPERATURE,
  /** What the sky radiates in long waves on the horizontal. */
  SKY_LONG_WAVE,
  /** What comes up from the ground in long waves, as a positive number. */
  GROUND_LONG_WAVE;

  Text text() {
    return WeatherColumnText.valueOf(name()).of();
  }

  /**
   * Refuses what no weather has. A pyranometer reads a little below zero at night, which counts as
   * zero.
   */
  double checked(double value, int line) {
    if (this == SKY_LONG_WAVE || this == GROUND_LONG_WAVE) {
      // Few checks need these, and files often fill them with zeros: such a value is missing.
      return value >= 40 && value <= 900 ? value : Double.NaN;
    }
    boolean air = this == TEMPERATURE;
    if (value < (air ? -90 : -30) || value > (air ? 70 : 2000)) {
      throw Row.fault(
          line,
          WeatherErrorText.IMPOSSIBLE_VALUE.of(
              text(), Figure.fixed(value, 1), air ? "°C" : "W/m²"));
    }
    return air ? value : Math.max(0, value);
  }

  /** The names of the quantities in a weather file. */
  private enum WeatherColumnText implements Key {
    GLOBAL,
    DIFFUSE,
    DIRECT_NORMAL,
    TEMPERATURE,
    SKY_LONG_WAVE,
    GROUND_LONG_WAVE
  }
}
