package org.panetherm.climate.surroundings;

/**
 * What a surface outdoors exchanges heat with at one moment.
 *
 * @param air in °C
 * @param sky the long-wave radiation of the sky on the horizontal, in W/m²
 * @param ground the temperature of the ground and the neighbouring buildings, in °C
 */
public record OpenAir(double air, double sky, double ground) {
  private static final double RADIATION_CONSTANT = 5.67e-8; // W/(m²·K⁴)
  private static final double KELVIN = 273.15;

  /** Under a cloudless sky, with the ground as warm as the air. */
  public static OpenAir clear(double air) {
    return new OpenAir(air, clearSkyEmissivity(air) * blackBody(air), air);
  }

  /**
   * After VDI 3789-2:1994, as eq. (3) of the paper on the combined outdoor temperature. The formula
   * passes 1 at 44.7 °C, which no emissivity does.
   */
  public static double clearSkyEmissivity(double air) {
    double hundreds = (air + KELVIN) / 100;
    return Math.min(1, 0.099 * hundreds * hundreds);
  }

  /** What a black surface of this temperature in °C emits, in W/m². */
  public static double blackBody(double temperature) {
    double square = (temperature + KELVIN) * (temperature + KELVIN);
    return RADIATION_CONSTANT * square * square;
  }
}
