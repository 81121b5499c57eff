package org.panetherm.climate;

import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.text.Figure;

/** The sun on the facade in W/m² and the outdoor air in °C, at one moment. */
public record ClimateState(double irradiance, double outdoor) {
  private static final double ABSOLUTE_ZERO = -273.15;

  public ClimateState {
    check(irradiance, outdoor);
  }

  static void check(double irradiance, double outdoor) {
    if (!(irradiance >= 0 && Double.isFinite(irradiance))) {
      throw new ClimateException(
          ClimateErrorText.NEGATIVE_IRRADIANCE.of(Figure.significant(irradiance, 9)));
    }
    if (!(outdoor > ABSOLUTE_ZERO && Double.isFinite(outdoor))) {
      throw new ClimateException(
          ClimateErrorText.IMPOSSIBLE_OUTDOOR_AIR.of(Figure.significant(outdoor, 9)));
    }
  }
}
