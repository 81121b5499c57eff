package org.panetherm.climate.weather;

import static java.lang.Double.NaN;
import static java.lang.Double.isNaN;

import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Sun;

/**
 * The light of one row in W/m², NaN where it is missing. It holds its values against each other and
 * against the sun, and completes what is left.
 *
 * <p>The upper limits are those of the Baseline Surface Radiation Network (Long and Dutton, 2002;
 * second-hand), at the highest sun of the interval: "physically possible" on the horizontal, where
 * clouds can add light, and "extremely rare" for the beam, where they cannot.
 *
 * @param direct normal to the rays
 */
record Irradiances(double global, double diffuse, double direct) {
  /** Less than this is twilight, or the offset of an instrument. */
  static final double FAINT = 20;

  private static final Irradiances UNKNOWN = new Irradiances(NaN, NaN, NaN);

  /** A beam may differ from global less diffuse by the larger of these two. */
  private static final double BEAM_SLACK = 100;

  private static final double BEAM_SHARE = 0.15;

  /** What rounding and two pyranometers leave open of global less diffuse. */
  private static final double DIFFERENCE_SLACK = 3;

  static Irradiances of(WeatherData data, int row, boolean globalOnly) {
    double global = data.value(Column.GLOBAL, row);
    double diffuse = data.value(Column.DIFFUSE, row);
    double direct = data.value(Column.DIRECT_NORMAL, row);
    // Writers fill the parts that they lack with zeros.
    return globalOnly
            || diffuse == 0 && (global > 0 && direct == 0 || global > FAINT && isNaN(direct))
        ? new Irradiances(global, NaN, NaN)
        : new Irradiances(global, diffuse, direct);
  }

  boolean isGlobalOnly() {
    return !isNaN(global) && isNaN(diffuse) && isNaN(direct);
  }

  /** As with swapped columns. A global irradiance of zero is a gap instead. */
  boolean hasDiffuseAboveGlobal() {
    return global > 0 && diffuseExceedsGlobal();
  }

  private boolean diffuseExceedsGlobal() {
    return diffuse > 1.1 * global + FAINT;
  }

  /** Without the values that cannot be true; equal to this where all can. */
  Irradiances trusted(SunPath path) {
    if (path.isNight()) {
      return global > FAINT || diffuse > FAINT || direct > BEAM_SLACK ? UNKNOWN : this;
    }
    double scale = path.sun().extraterrestrial() * Math.pow(path.highest(), 1.2);
    return new Irradiances(
            global > 1.5 * scale + 100 ? NaN : global,
            diffuse > 0.95 * scale + 50 ? NaN : diffuse,
            direct > Math.max(BEAM_SLACK, strongestBeam(path)) ? NaN : direct)
        .agreeing(path);
  }

  boolean isAllZero() {
    return !(global > 0 || diffuse > 0 || direct > 0) && (global == 0 || diffuse == 0);
  }

  private static double strongestBeam(SunPath path) {
    return 0.95 * path.sun().extraterrestrial() * Math.pow(path.highest(), 0.2) + 10;
  }

  private Irradiances agreeing(SunPath path) {
    // No sky is black, so a zero that leaves part of the global unexplained fills a gap.
    if (diffuse == 0 && global - direct * path.meanUp() > FAINT) {
      return new Irradiances(global, NaN, direct);
    }
    boolean beamExceedsGlobal = beamExceeds(global, path);
    if (diffuseExceedsGlobal()) {
      return isNaN(direct)
          ? UNKNOWN
          : beamExceedsGlobal || global == 0
              ? new Irradiances(NaN, diffuse, direct)
              : new Irradiances(global, NaN, direct);
    }
    double leastBeam = (global - diffuse - FAINT) / Math.max(path.highest(), Sky.LOW_SUN);
    if (leastBeam > strongestBeam(path)) {
      return isNaN(direct) ? UNKNOWN : new Irradiances(NaN, diffuse, direct);
    }
    if (isNaN(diffuse)) {
      return beamExceedsGlobal ? UNKNOWN : this;
    }
    return beamExceeds(global - diffuse, path) || exceeds(leastBeam, direct)
        ? new Irradiances(global, diffuse, NaN)
        : this;
  }

  private boolean beamExceeds(double horizontal, SunPath path) {
    double slack = Math.min(BEAM_SLACK, DIFFERENCE_SLACK / path.meanUp());
    return exceeds(direct, Math.max(0, horizontal) / path.meanUp() + slack);
  }

  private static boolean exceeds(double beam, double other) {
    return beam - other > Math.max(BEAM_SLACK, BEAM_SHARE * beam);
  }

  /** By how much the parts miss the whole, on the horizontal; zero unless all are given. */
  double mismatch(SunPath path) {
    double apart = Math.abs(diffuse + direct * path.up() - global);
    return isNaN(apart) ? 0 : apart;
  }

  /** Any two give the third, and the global one alone is split. Null where too little is known. */
  Sky sky(SunPath path) {
    Sun sun = path.sun();
    double low = Math.max(path.up(), Sky.LOW_SUN);
    if (isGlobalOnly()) {
      double beam = (1 - diffuseShare(global / (low * sun.extraterrestrial()))) * global / low;
      return new Irradiances(global, NaN, Math.min(beam, strongestBeam(path))).sky(path);
    }
    double beam =
        isNaN(direct)
            ? Math.min(sun.extraterrestrial(), Math.max(0, global - diffuse) / low)
            : direct;
    double scattered = isNaN(diffuse) ? Math.max(0, global - beam * path.up()) : diffuse;
    double all = isNaN(global) ? scattered + beam * path.up() : global;
    return isNaN(beam + scattered + all) ? null : Sky.of(sun, beam, scattered, all);
  }

  /** Erbs, Klein and Duffie, Solar Energy 28 (1982), 293-302, equation 1; second-hand. */
  private static double diffuseShare(double clearness) {
    if (clearness <= 0.22) {
      return 1 - 0.09 * clearness;
    }
    return clearness > 0.8
        ? 0.165
        : 0.9511
            + clearness
                * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + 12.336 * clearness)));
  }
}
