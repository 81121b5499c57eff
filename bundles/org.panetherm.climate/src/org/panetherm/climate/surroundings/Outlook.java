package org.panetherm.climate.surroundings;

/**
 * An outer surface and what it looks at.
 *
 * @param skyView the share of its view that is sky, weighted as radiation is
 * @param enclosed whether buildings hide all sky, from the ground too
 * @param emissivity of the surface
 * @param outside its whole heat transfer coefficient, in W/(m²·K)
 * @param groundEmissivity the mean of the ground and the buildings
 */
public record Outlook(
    double skyView, boolean enclosed, double emissivity, double outside, double groundEmissivity) {
  /**
   * The sky view at a tilt in degrees from the horizontal, where buildings hide a share of the sky
   * in sight: eq. (6) of the paper on the combined outdoor temperature.
   */
  public static double skyView(double tilt, double obstruction) {
    return (1 + Math.cos(Math.toRadians(tilt + obstruction * (180 - tilt)))) / 2;
  }
}
