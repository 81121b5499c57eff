package org.panetherm.climate.weather;

import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Sun;

/**
 * The sun's course through the interval of one row. Heights are sines of the elevation.
 *
 * @param sun at the middle of the interval
 * @param climb the change of the height in a minute
 * @param reach the change of the height from the middle to either end
 */
record SunPath(Sun sun, double height, double climb, double reach) {
  /** Below -3°, no light worth the name is left. */
  private static final double NIGHT = Math.sin(Math.toRadians(-3));

  private static final double TURN_IN_A_MINUTE = Math.toRadians(0.25);

  /** For an interval of so many seconds. */
  static SunPath of(Sun sun, Site site, long step) {
    double elevation = Math.toRadians(sun.elevation());
    double climb =
        TURN_IN_A_MINUTE
            * Math.cos(Math.toRadians(site.latitude()))
            * Math.cos(elevation)
            * Math.sin(Math.toRadians(sun.azimuth()));
    // No clock of a station is trusted to better than five minutes.
    return new SunPath(
        sun, Math.sin(elevation), climb, Math.abs(climb) * Math.max(5, step / 120.0));
  }

  double up() {
    return Math.max(0, height);
  }

  double highest() {
    return Math.max(0, height + reach);
  }

  /** The mean height while the sun is up. */
  double meanUp() {
    return (Math.max(0, height - reach) + highest()) / 2;
  }

  boolean isNight() {
    return height + reach < NIGHT;
  }
}
