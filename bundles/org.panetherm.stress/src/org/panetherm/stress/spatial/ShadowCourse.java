package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.load.MovingShadow;

/**
 * Follows a moving shadow through a load case of a window or a module, for the methods that need
 * one shape which stands for all of it.
 */
final class ShadowCourse {
  /** Of the shapes that shade each quarter of the glass alike within this, the brightest counts. */
  private static final double DAY_BIN = 0.02;

  private static final double YEAR_BIN = 0.08;

  /** A moment with less than this share of the highest irradiance cannot govern. */
  private static final double RELEVANT = 0.5;

  /** A step of the load case, or of a day for which it stands, with its light in W/m². */
  record Moment(LoadCase day, int step, Shade shade, double irradiance) {}

  private final MovingShadow shadow;
  private final ShadowRanking ranking;
  private final Map<List<Long>, Moment> brightest = new LinkedHashMap<>();

  /** With the light that reaches the glass: while all of it is shaded, that of the shadow. */
  final LoadCase loadCase;

  ShadowCourse(MovingShadow shadow, LoadCase asked, ShadowRanking ranking) {
    this.shadow = shadow;
    this.ranking = ranking;
    ClimateSeries climate = asked.climate();
    double[] reaching =
        climate.size() > 1
            ? follow(asked)
            : new double[] {
              climate.irradiance(0)
                  * shadow.days(asked).stream().mapToDouble(this::peakShare).max().orElseThrow()
            };
    loadCase = asked.withClimate(climate.withIrradiance(reaching));
  }

  /** Whether a shadow falls on the glass or near it at any step with sun. */
  static boolean isEverCast(MovingShadow shadow, LoadCase loadCase) {
    return shadow.days(loadCase).stream()
        .anyMatch(
            day ->
                IntStream.range(0, day.climate().size())
                    .anyMatch(step -> !shadow.at(day, step).outlines().isEmpty()));
  }

  /** The highest irradiance that reaches the glass on a day, as a share of the day's highest. */
  private double peakShare(LoadCase day) {
    ClimateSeries climate = day.climate();
    double peak =
        IntStream.range(0, climate.size()).mapToDouble(climate::irradiance).max().orElseThrow();
    double reaching = Arrays.stream(follow(day)).max().orElseThrow();
    return peak == 0 ? 1 : reaching / peak;
  }

  /** Notes the shadows of a series, and gives the light that reaches the glass. */
  private double[] follow(LoadCase day) {
    ClimateSeries climate = day.climate();
    double bin = climate.timeline().isPresent() ? YEAR_BIN : DAY_BIN;
    double[] reaching = new double[climate.size()];
    for (int step = 0; step < reaching.length; step++) {
      reaching[step] = climate.irradiance(step);
      if (reaching[step] == 0 && step > 0) {
        continue;
      }
      MovingShadow.Shape shape = shadow.at(day, step);
      var shade = new Shade(ranking.width, ranking.height, shape.outlines());
      if (shade.share(ranking.outline) == 1) {
        reaching[step] *= 1 - shape.strength() * (1 - ranking.shadeShare);
        shade = new Shade(ranking.width, ranking.height, List.of());
      }
      brightest.merge(
          quarters(shade, bin),
          new Moment(day, step, shade, reaching[step]),
          (one, other) -> other.irradiance > one.irradiance ? other : one);
    }
    return reaching;
  }

  private static List<Long> quarters(Shade shade, double bin) {
    List<Long> shares = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      double x = quarter % 2 * shade.width() / 2;
      double y = quarter / 2 * shade.height() / 2;
      shares.add(
          (long) Math.ceil(shade.share(x, y, x + shade.width() / 2, y + shade.height() / 2) / bin));
    }
    return shares;
  }

  /** The moment of the highest estimated stress. */
  Moment worst() {
    double least =
        RELEVANT * brightest.values().stream().mapToDouble(Moment::irradiance).max().orElseThrow();
    return brightest.values().stream()
        .filter(one -> one.irradiance >= least)
        .max(Comparator.comparingDouble(one -> one.irradiance * ranking.of(one.shade)))
        .orElseThrow();
  }

  /** The shape of a moment. One that covers all is none, since the light is dimmed then. */
  Shadow standing(Moment moment) {
    if (!moment.shade.outlines().isEmpty()) {
      return shadow.standing(moment.day, moment.step);
    }
    return Shadow.of(Shadow.Shape.NONE).called(shadow.text(moment.day, moment.step));
  }
}
