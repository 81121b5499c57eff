package org.panetherm.climate.clearsky;

import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.weather.Weather;

/**
 * What decides the light under a clear sky, all year alike.
 *
 * @param aerosol the optical depth at 700 nm
 * @param water precipitable, in m
 * @param albedo of the ground
 */
public record Atmosphere(double aerosol, double water, double albedo) {
  /** The report does not print its turbidity. This one was chosen to meet its grid. */
  public static final Atmosphere USUAL = new Atmosphere(0.03, 0.005, Weather.USUAL_ALBEDO);

  public Atmosphere {
    if (!(aerosol >= 0 && aerosol <= 0.45)) {
      throw new ClimateException(ClimateErrorText.AEROSOL_OUT_OF_RANGE.of());
    }
    if (!(water >= 0.002 && water <= 0.1)) {
      throw new ClimateException(ClimateErrorText.WATER_OUT_OF_RANGE.of());
    }
    if (!(albedo >= 0 && albedo <= 1)) {
      throw new ClimateException(ClimateErrorText.ALBEDO_OUT_OF_RANGE.of());
    }
  }
}
