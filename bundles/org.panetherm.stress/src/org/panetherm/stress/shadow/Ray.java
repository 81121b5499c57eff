package org.panetherm.stress.shadow;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Optional;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Beam;

/**
 * How far a ray of the sun moves across a pane for each metre that it comes nearer.
 *
 * @param x to the right, seen from outside
 * @param y towards the top edge
 */
public record Ray(double x, double y) {
  /** The cosine of the angle of incidence below which the sun only grazes the glass. */
  private static final double GRAZING = 1e-3;

  /** For a tilt in degrees. There is none while the sun is down, or behind the glass. */
  public static Optional<Ray> of(Beam sun, Facing facing, double tilt) {
    double elevation = toRadians(sun.elevation());
    double aside = toRadians(sun.azimuth() - facing.azimuth());
    double slope = toRadians(tilt);
    double ahead = cos(elevation) * cos(aside);
    double normal = ahead * sin(slope) + sin(elevation) * cos(slope);
    return elevation <= 0 || normal < GRAZING
        ? Optional.empty()
        : Optional.of(
            new Ray(
                cos(elevation) * sin(aside) / normal,
                (ahead * cos(slope) - sin(elevation) * sin(slope)) / normal));
  }
}
