package org.panetherm.climate.sun;

import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.ClimateErrorText;

/**
 * Where the sun stands at one step, and how much of the light on the glass a shadow takes away.
 *
 * @param elevation in degrees
 * @param azimuth in degrees clockwise from north
 * @param directShare of the irradiance on the glass, what comes from the sun and the bright sky
 *     around it: 0 to 1
 */
public record Beam(double elevation, double azimuth, double directShare) {
  public Beam {
    if (!(Math.abs(elevation) <= 90
        && Double.isFinite(azimuth)
        && directShare >= 0
        && directShare <= 1)) {
      throw new ClimateException(ClimateErrorText.IMPOSSIBLE_SUN.of());
    }
  }

  /** From the direct and the whole irradiance on the glass. */
  public static Beam of(Sun sun, double direct, double whole) {
    return new Beam(sun.elevation(), sun.azimuth(), whole > 0 ? Math.min(1, direct / whole) : 0);
  }

  /** Under a sky, on a plane above ground of this albedo. */
  public static Beam of(Sun sun, Sky sky, Plane plane, double albedo) {
    return of(sun, sky.directOn(plane), sky.on(plane, albedo));
  }
}
