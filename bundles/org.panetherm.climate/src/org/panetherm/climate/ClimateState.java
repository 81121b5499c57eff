package org.panetherm.climate;

/** The sun on the facade in W/m² and the outdoor air in °C, at one moment. */
public record ClimateState(double irradiance, double outdoor) {
  private static final double ABSOLUTE_ZERO = -273.15;

  public ClimateState {
    check(irradiance, outdoor);
  }

  static void check(double irradiance, double outdoor) {
    if (!(irradiance >= 0 && Double.isFinite(irradiance))) {
      throw new ClimateException(
          "The irradiance must be 0 W/m² or more, but is " + Decimals.text(irradiance) + " W/m².");
    }
    if (!(outdoor > ABSOLUTE_ZERO && Double.isFinite(outdoor))) {
      throw new ClimateException(
          "An outdoor temperature of " + Decimals.text(outdoor) + " °C is not possible.");
    }
  }
}
