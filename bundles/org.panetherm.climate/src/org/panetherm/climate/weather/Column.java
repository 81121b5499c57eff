package org.panetherm.climate.weather;

import java.util.Locale;

/** A quantity of a weather file. Irradiances are in W/m². */
public enum Column {
  /** Sun and sky together, on the horizontal. */
  GLOBAL("global irradiance"),
  /** The sky alone, on the horizontal. */
  DIFFUSE("diffuse irradiance"),
  /** The sun alone, normal to its rays. */
  DIRECT_NORMAL("direct normal irradiance"),
  /** The outdoor air in °C. */
  TEMPERATURE("air temperature"),
  /** What the sky radiates in long waves on the horizontal. */
  SKY_LONG_WAVE("long-wave radiation of the sky"),
  /** What comes up from the ground in long waves, as a positive number. */
  GROUND_LONG_WAVE("long-wave radiation of the ground");

  private final String label;

  Column(String label) {
    this.label = label;
  }

  String label() {
    return label;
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
          "the %s is %s, which no weather has. Check the unit, or mark the value as missing."
              .formatted(label, String.format(Locale.ROOT, air ? "%.1f °C" : "%.1f W/m²", value)));
    }
    return air ? value : Math.max(0, value);
  }
}
