package org.panetherm.climate.sun;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

/**
 * The sun and the sky of one moment, after Perez, Ineichen, Seals, Michalsky and Stewart, Solar
 * Energy 44 (1990), 271-289. Irradiances are in W/m².
 *
 * @param east with {@code north} and {@code up}, the direction of the sun
 * @param direct normal to the rays
 * @param diffuse on the horizontal, as is {@code global}
 * @param circumsolar the brightening around the sun, F1
 * @param horizon the brightening along the horizon, F2
 */
public record Sky(
    double east,
    double north,
    double up,
    double direct,
    double diffuse,
    double global,
    double circumsolar,
    double horizon) {
  /** The cosine of 85°, below which no cosine of the zenith angle is divided by. */
  public static final double LOW_SUN = cos(toRadians(85));

  /** The clearness at which each class but the last ends. */
  private static final double[] CLEARNESS = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};

  /** F11 to F23 of each class, for all sites together. */
  private static final double[][] F = {
    {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
    {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
    {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
    {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
    {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
    {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
    {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
    {0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
  };

  /** Once the sun has set, the direct part is dropped and the sky is evenly bright. */
  public static Sky of(Sun sun, double direct, double diffuse, double global) {
    if (sun.elevation() <= 0) {
      return new Sky(0, 0, 0, 0, diffuse, global, 0, 0);
    }
    double zenith = toRadians(90 - sun.elevation());
    double cube = 1.041 * zenith * zenith * zenith;
    double clearness = ((diffuse + direct) / diffuse + cube) / (1 + cube);
    double brightness = diffuse * sun.airMass() / sun.extraterrestrial();
    int row = 0;
    while (row < CLEARNESS.length && clearness >= CLEARNESS[row]) {
      row++;
    }
    double[] f = F[row];
    double azimuth = toRadians(sun.azimuth());
    return new Sky(
        sin(zenith) * sin(azimuth),
        sin(zenith) * cos(azimuth),
        cos(zenith),
        direct,
        diffuse,
        global,
        max(0, f[0] + f[1] * brightness + f[2] * zenith),
        f[3] + f[4] * brightness + f[5] * zenith);
  }

  /** All that falls on a plane: from the sun, from the sky, and from ground of this albedo. */
  public double on(Plane plane, double albedo) {
    return direct * incidence(plane) + diffuseOn(plane) + albedo * global * (1 - plane.up()) / 2;
  }

  /** What a shadow takes from it: the sun's rays and the brightening around the sun. */
  public double directOn(Plane plane) {
    return (direct + diffuse * circumsolar / max(up, LOW_SUN)) * incidence(plane);
  }

  /** The sky's part of all that falls on a plane. */
  public double diffuseOn(Plane plane) {
    double sinTilt = Math.sqrt(1 - plane.up() * plane.up());
    return max(
        0,
        diffuse
            * ((1 - circumsolar) * (1 + plane.up()) / 2
                + circumsolar * incidence(plane) / max(up, LOW_SUN)
                + horizon * sinTilt));
  }

  private double incidence(Plane plane) {
    return max(0, east * plane.east() + north * plane.north() + up * plane.up());
  }
}
