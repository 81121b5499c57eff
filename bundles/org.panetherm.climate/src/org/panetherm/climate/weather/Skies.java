package org.panetherm.climate.weather;

import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Sun;

/** The sky of each row of a file at a site, and how well the file's light fits the sun's course. */
final class Skies {
  /** In degrees: below this, at both ends of an interval, no light worth the name is left. */
  private static final double NIGHT = -3;

  /** In degrees: a lower sun changes too much within an hour to judge the sky by. */
  private static final double HIGH_SUN = 10;

  /** By row; null where the sun is up and values are missing. */
  final Sky[] rows;

  /** By row, in seconds: what to add to the file's time of the sun to get that of its clock. */
  final double[] toClock;

  private double light;
  private double atNight;
  private double east;
  private double south;
  private double brightest;
  private double clearest = Double.NaN;
  private double mismatch;

  Skies(WeatherData data, Site site) {
    rows = new Sky[data.size()];
    toClock = new double[rows.length];
    double halfStep = data.step / 480.0; // the most degrees that the sun climbs in it
    Sky dark = new Sky(0, 0, 0, 0, 0, 0, 0, 0);
    for (int i = 0; i < rows.length; i++) {
      double time = data.first + data.sunOffset.toSeconds() + i * data.step;
      Sun sun =
          data.solarTime
              ? Sun.atSolarTime(site, time)
              : Sun.at(site, time - data.clock.getTotalSeconds());
      toClock[i] =
          data.solarTime
              ? data.clock.getTotalSeconds() - 240 * site.longitude() - equationOfTime(site, time)
              : 0;
      Sky sky = sky(data, i, sun);
      if (sky == null) {
        rows[i] = sun.elevation() < -1 - halfStep ? dark : null;
      } else {
        rows[i] = sky.equals(dark) ? dark : sky;
        light += sky.global();
        atNight += sun.elevation() < NIGHT - halfStep ? sky.global() : 0;
        east -= sky.global() * Math.sin(Math.toRadians(sun.hourAngle()));
        south += sky.global() * Math.cos(Math.toRadians(sun.hourAngle()));
        brightest = Math.max(brightest, sky.global());
        compare(data, i, sun, sky);
      }
    }
  }

  /** Holds a row's irradiances against each other, and against the light above the atmosphere. */
  private void compare(WeatherData data, int row, Sun sun, Sky sky) {
    double up = Math.max(0, Math.sin(Math.toRadians(sun.elevation())));
    double global = data.value(Column.GLOBAL, row);
    double diffuse = data.value(Column.DIFFUSE, row);
    double direct = up * data.value(Column.DIRECT_NORMAL, row);
    if (!Double.isNaN(global + diffuse + direct)) {
      mismatch += Math.abs(diffuse + direct - global);
    } else if (!Double.isNaN(global)) {
      mismatch += Math.max(0, (Double.isNaN(diffuse) ? direct : diffuse) - global);
    }
    if (sun.elevation() > HIGH_SUN) {
      double clearness = sky.global() / (up * sun.extraterrestrial());
      clearest = Double.isNaN(clearest) ? clearness : Math.max(clearest, clearness);
    }
  }

  private static double equationOfTime(Site site, double solarSeconds) {
    double ahead =
        Sun.at(site, solarSeconds - 240 * site.longitude()).hourAngle()
            - (solarSeconds / 240 - 180);
    return 240 * Math.IEEEremainder(ahead, 360);
  }

  /** Any two of the three irradiances give the third. */
  private static Sky sky(WeatherData data, int row, Sun sun) {
    double global = data.value(Column.GLOBAL, row);
    double diffuse = data.value(Column.DIFFUSE, row);
    double direct = data.value(Column.DIRECT_NORMAL, row);
    double up = Math.max(0, Math.sin(Math.toRadians(sun.elevation())));
    if (Double.isNaN(direct)) {
      direct =
          Math.min(
              sun.extraterrestrial(), Math.max(0, global - diffuse) / Math.max(up, Sky.LOW_SUN));
    } else if (Double.isNaN(diffuse)) {
      diffuse = Math.max(0, global - direct * up);
    } else if (Double.isNaN(global)) {
      global = diffuse + direct * up;
    }
    return Double.isNaN(direct + diffuse + global) ? null : Sky.of(sun, direct, diffuse, global);
  }

  /** The share of the light that comes while the sun is far below the horizon. */
  double shareAtNight() {
    return light == 0 ? 0 : atNight / light;
  }

  /** The share of the light by which the irradiances contradict each other. */
  double shareInDoubt() {
    return mismatch == 0 ? 0 : mismatch / Math.max(light, mismatch);
  }

  /** The highest share of the light above the atmosphere that arrives; NaN without a high sun. */
  double clearest() {
    return clearest;
  }

  /** How many minutes after solar noon the middle of the light lies. */
  double minutesLate() {
    return 4 * Math.toDegrees(Math.atan2(-east, south));
  }

  /** The highest global irradiance. */
  double brightest() {
    return brightest;
  }
}
