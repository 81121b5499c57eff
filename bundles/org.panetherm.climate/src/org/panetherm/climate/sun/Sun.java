package org.panetherm.climate.sun;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.panetherm.climate.Site;

/**
 * Where the sun is seen, after J. Meeus, Astronomical Algorithms (2nd edition, 1998), chapters 12,
 * 13, 16 and 25. It is good to about 0.01°.
 *
 * @param elevation in degrees, with the refraction of a standard atmosphere
 * @param azimuth in degrees clockwise from north
 * @param hourAngle in degrees, from -180 to 180 and positive in the afternoon
 * @param extraterrestrial the irradiance above the atmosphere in W/m², normal to the rays
 */
public record Sun(double elevation, double azimuth, double hourAngle, double extraterrestrial) {
  private static final double SOLAR_CONSTANT = 1366.1; // W/m², ASTM E490
  private static final double J2000 = 946_728_000; // 1 January 2000, 12:00 UTC
  private static final double SUNSET = -0.8333; // degrees, for the upper rim

  /** At a time in seconds since 1970, UTC. */
  public static Sun at(Site site, double epochSeconds) {
    double days = (epochSeconds - J2000) / 86400;
    double t = days / 36525;
    double meanLongitude = 280.46646 + t * (36000.76983 + 0.0003032 * t); // (25.2)
    double anomaly = radians(357.52911 + t * (35999.05029 - 0.0001537 * t)); // (25.3)
    double eccentricity = 0.016708634 - 0.000042037 * t; // (25.4)
    double centre =
        (1.914602 - 0.004817 * t) * sin(anomaly)
            + (0.019993 - 0.000101 * t) * sin(2 * anomaly)
            + 0.000289 * sin(3 * anomaly);
    double distance =
        1.000001018
            * (1 - eccentricity * eccentricity)
            / (1 + eccentricity * cos(anomaly + toRadians(centre))); // (25.5)
    double node = radians(125.04 - 1934.136 * t);
    double nutation = -0.00478 * sin(node);
    double longitude = radians(meanLongitude + centre - 0.00569 + nutation);
    double obliquity =
        toRadians(23.4392911 - 0.0130042 * t + 0.00256 * cos(node)); // (22.2), (25.8)
    double rightAscension = atan2(cos(obliquity) * sin(longitude), cos(longitude)); // (25.6)
    double declination = asin(sin(obliquity) * sin(longitude)); // (25.7)
    double sidereal = 280.46061837 + 360.98564736629 * days + nutation * cos(obliquity); // (12.4)
    double hour = radians(sidereal + site.longitude() - toDegrees(rightAscension));
    double latitude = toRadians(site.latitude());
    double sine =
        sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(hour); // (13.6)
    double height = toDegrees(asin(Math.max(-1, Math.min(1, sine))));
    double fromSouth =
        atan2(sin(hour), cos(hour) * sin(latitude) - tan(declination) * cos(latitude)); // (13.5)
    double refraction =
        height < SUNSET ? 0 : 1.02 / 60 / tan(toRadians(height + 10.3 / (height + 5.11))); // (16.4)
    return new Sun(
        height + refraction,
        180 + toDegrees(fromSouth),
        toDegrees(hour),
        SOLAR_CONSTANT / (distance * distance));
  }

  /** At a time in seconds since 1970 on a sundial at the site. */
  public static Sun atSolarTime(Site site, double solarSeconds) {
    double mean = solarSeconds - 240 * site.longitude();
    double lag = toDegrees(radians(solarSeconds / 240 - 180 - at(site, mean).hourAngle));
    return at(site, mean + 240 * lag);
  }

  /**
   * Relative, after Kasten and Young, Applied Optics 28 (1989). Only for a sun above the horizon.
   */
  public double airMass() {
    return 1 / (sin(toRadians(elevation)) + 0.50572 * Math.pow(elevation + 6.07995, -1.6364));
  }

  private static double radians(double degrees) {
    return toRadians(degrees - 360 * Math.rint(degrees / 360));
  }
}
