package org.panetherm.climate.weather;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Sun;

/** The sky of each row of a file at a site, from the values that can be trusted. */
final class Skies {
  /** In degrees: a lower sun changes too much within an hour to judge the sky by. */
  private static final double HIGH_SUN = 10;

  /** Of the light: a station's three instruments agree better than this. */
  static final double MOST_IN_DOUBT = 0.05;

  /** A clear sky passes about 0.75, which looks like 0.27 in J/cm² an hour. */
  private static final double OVERCAST = 0.4;

  private static final double CLEAR = 0.65;
  private static final double DIM = 50; // W/m²
  private static final Sky DARK = new Sky(0, 0, 0, 0, 0, 0, 0, 0);

  /** By row; null where the sun is up and values are missing. */
  final Sky[] rows;

  /** By row, in seconds: what to add to the file's time of the sun to get that of its clock. */
  final double[] toClock;

  final ClockCheck clock;

  /** The rows in which the sun is up. */
  final BitSet day = new BitSet();

  /** The rows of which a value was dropped. */
  final BitSet distrusted = new BitSet();

  /** Lines of the file, by what is wrong with them. */
  final List<Integer> litAtNight = new ArrayList<>();

  final List<Integer> contradictory = new ArrayList<>();
  final List<Integer> diffuseAboveGlobal = new ArrayList<>();

  /** No cloud lets nothing through, so these zeros fill a gap. Published files have a few. */
  final List<Integer> darkByDay = new ArrayList<>();

  /** The rows whose global irradiance was split by a model. */
  int split;

  private double light;
  private double atNight;
  private double mismatch;
  private boolean getsDark;
  private double brightest;

  /** The highest share of the light above the atmosphere that arrives; NaN without a high sun. */
  private double clearest = Double.NaN;

  /** A file without any beam under a clear sky has only filled in the parts that it lacks. */
  static Skies of(WeatherData data, Site site) {
    var skies = new Skies(data, site, false);
    boolean beamless =
        Stream.of(skies.rows).noneMatch(sky -> sky != null && sky.direct() > Irradiances.FAINT);
    return beamless && skies.clearest > CLEAR ? new Skies(data, site, true) : skies;
  }

  private Skies(WeatherData data, Site site, boolean globalOnly) {
    rows = new Sky[data.size()];
    toClock = new double[rows.length];
    clock = new ClockCheck(data.step);
    double halfStep = data.step / 480.0; // the most degrees that the sun climbs in it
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
      SunPath path = SunPath.of(sun, site, data.step);
      boolean sunless = path.isNight() || sun.elevation() < -1 - halfStep;
      Irradiances stated = Irradiances.of(data, i, globalOnly);
      Irradiances trusted = stated.trusted(path);
      Sky sky = trusted.sky(path);
      rows[i] = DARK.equals(sky) || sky == null && sunless ? DARK : sky;
      day.set(i, sun.elevation() > 0);
      if (!trusted.equals(stated)) {
        distrusted.set(i);
        (path.isNight() ? litAtNight : contradictory).add(data.line(i));
      }
      if (sun.elevation() > HIGH_SUN && stated.isAllZero()) {
        distrusted.set(i);
        darkByDay.add(data.line(i));
      }
      if (stated.hasDiffuseAboveGlobal()) {
        diffuseAboveGlobal.add(data.line(i));
      }
      split += trusted.isGlobalOnly() && trusted.global() > 0 && day.get(i) ? 1 : 0;
      mismatch += trusted.mismatch(path);
      measure(data, i, path, stated, sunless);
    }
  }

  /** Sums up the light as the file states it, which tells of its place, its clock and its unit. */
  private void measure(
      WeatherData data, int row, SunPath path, Irradiances stated, boolean sunless) {
    Sky sky = stated.sky(path);
    boolean stray = path.isNight() && isDark(data, row - 1) && isDark(data, row + 1);
    double global = stray ? 0 : sky != null ? sky.global() : sunless ? 0 : Double.NaN;
    clock.add(data.line(row), path, stated, global);
    getsDark |= isDark(data, row);
    if (sky == null) {
      return;
    }
    light += global;
    atNight += path.isNight() && global > Irradiances.FAINT ? global : 0;
    brightest = Math.max(brightest, global);
    if (path.sun().elevation() > HIGH_SUN) {
      double clearness = global / (path.up() * path.sun().extraterrestrial());
      clearest = Double.isNaN(clearest) ? clearness : Math.max(clearest, clearness);
    }
  }

  private static boolean isDark(WeatherData data, int row) {
    return row < 0
        || row >= data.size()
        || !(data.value(Column.GLOBAL, row) > Irradiances.FAINT
            || data.value(Column.DIFFUSE, row) > Irradiances.FAINT);
  }

  private static double equationOfTime(Site site, double solarSeconds) {
    double ahead =
        Sun.at(site, solarSeconds - 240 * site.longitude()).hourAngle()
            - (solarSeconds / 240 - 180);
    return 240 * Math.IEEEremainder(ahead, 360);
  }

  /**
   * The share of the light that comes at night and that another place or clock may explain. Neither
   * explains a lone bright row, or light that never ends.
   */
  double shareAtNight() {
    return light == 0 || !getsDark ? 0 : atNight / light;
  }

  /** The share of the light by which the rows that are kept still contradict themselves. */
  double shareInDoubt() {
    return mismatch == 0 ? 0 : mismatch / Math.max(light, mismatch);
  }

  /** Whether it is so dim that its unit may be wrong. */
  boolean isDim() {
    return brightest < DIM || clearest < OVERCAST;
  }

  /** Whether the light is in doubt as a whole, and not only in some rows. */
  boolean isDoubtful() {
    return clock.minutesOff() != 0
        || shareInDoubt() > MOST_IN_DOUBT
        || isDim()
        || !getsDark && !litAtNight.isEmpty();
  }

  /** The highest global irradiance. */
  double brightest() {
    return brightest;
  }
}
