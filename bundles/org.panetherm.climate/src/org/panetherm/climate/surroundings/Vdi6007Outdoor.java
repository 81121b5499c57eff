package org.panetherm.climate.surroundings;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

/**
 * The equivalent outdoor temperature of VDI 6007-1:2015, equations 32 to 38, with the corrections
 * up to January 2020. Temperatures are in °C, angles in degrees, and radiation in W/m²; that of the
 * ground counts positive here, and negative in the guideline.
 */
public final class Vdi6007Outdoor {
  /** The emissivity of the ground, with which the guideline also defines the sky's temperature. */
  public static final double EMISSIVITY = 0.93;

  private static final double RADIATION_CONSTANT = 5.671e-8; // W/(m²·K⁴)
  private static final double KELVIN = 273.15;
  private static final double USUAL_COEFFICIENT = 5; // W/(m²·K), where eq. (37) is 0 / 0

  private Vdi6007Outdoor() {}

  /** Of the sky or the ground, from its radiation rounded to whole W/m²: eq. (34) and (35). */
  public static double temperature(double radiation) {
    return Math.sqrt(Math.sqrt(Math.round(radiation) / (EMISSIVITY * RADIATION_CONSTANT))) - KELVIN;
  }

  /** The share of a surface's view that is sky, under a raised horizon: eq. (36a) and (36b). */
  public static double skyView(double tilt, double horizon) {
    double hidden = tilt < horizon ? 2 * horizon : tilt + horizon;
    return (1 + cos(toRadians(Math.max(0, Math.min(180, hidden))))) / 2;
  }

  /** In W/(m²·K), between the temperatures of the sky and the ground: eq. (37). */
  public static double radiativeCoefficient(double sky, double ground) {
    return sky == ground ? USUAL_COEFFICIENT : (emitted(sky) - emitted(ground)) / (sky - ground);
  }

  /**
   * What long-wave radiation adds to the air's temperature, in K: eq. (33).
   *
   * @param sky its {@link #temperature}, as for {@code ground}
   * @param emissivity of the surface
   * @param outside the whole heat transfer coefficient of the surface, in W/(m²·K)
   */
  public static double longWave(
      double air, double sky, double ground, double skyView, double emissivity, double outside) {
    return ((ground - air) * (1 - skyView) + (sky - air) * skyView)
        * emissivity
        * radiativeCoefficient(sky, ground)
        / (outside * EMISSIVITY);
  }

  /** What the sun adds on an opaque surface, in K: eq. (38). Both add to the air in eq. (32). */
  public static double shortWave(double irradiance, double absorptance, double outside) {
    return irradiance * absorptance / outside;
  }

  private static double emitted(double temperature) {
    double square = (temperature + KELVIN) * (temperature + KELVIN);
    return EMISSIVITY * RADIATION_CONSTANT * square * square;
  }
}
