package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.sun.Beam;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Cast;
import org.panetherm.stress.shadow.Ray;
import org.panetherm.stress.shadow.Shadow;

/** Follows a cast shadow through a load case, and chooses the shapes that stand for all of it. */
public final class ShadowCourse {
  /** In degrees. Of the steps whose rays differ by less, the brightest stands for all. */
  private static final double DAY_BIN = 2;

  private static final double YEAR_BIN = 5;

  /** A moment with less than this share of the highest estimated stress cannot govern. */
  private static final double RELEVANT = 0.5;

  private static final Shadow NONE = Shadow.of(Shadow.Shape.NONE);

  /**
   * A shadow at one step.
   *
   * @param sun none where all light is diffuse
   * @param irradiance the direct one, or else the diffuse one, in W/m²
   */
  public record Moment(Shadow shadow, Optional<Beam> sun, double irradiance) {}

  private record Bin(long x, long y) {}

  private final Cast cast;
  private final Conditions conditions;
  private final LoadCase asked;
  private final Map<Bin, Moment> brightest = new LinkedHashMap<>();
  private double brightestDiffuse;

  /** With the light that reaches the glass. */
  final LoadCase loadCase;

  /** The moment of the highest estimated stress. */
  final Moment worst;

  /** The most severe shape among the moments that matter. */
  final Moment severest;

  ShadowCourse(Cast cast, Conditions conditions, LoadCase asked, ShadowRanking severity) {
    this.cast = cast;
    this.conditions = conditions;
    this.asked = asked;
    ClimateSeries climate = asked.climate();
    double[] reaching =
        climate.days().isEmpty()
            ? follow(climate)
            : new double[] {
              climate.irradiance(0)
                  * climate.days().stream().mapToDouble(this::peakShare).max().orElseThrow()
            };
    loadCase = asked.withClimate(climate.withIrradiance(reaching));
    List<Moment> moments = new ArrayList<>(brightest.values());
    moments.add(new Moment(NONE, Optional.empty(), brightestDiffuse));
    moments.sort(Comparator.comparingDouble(Moment::irradiance).reversed());
    ToDoubleFunction<Moment> stress = one -> one.irradiance * severity.of(one.shadow);
    worst = Collections.max(moments, Comparator.comparingDouble(stress));
    double least = RELEVANT * stress.applyAsDouble(worst);
    severest =
        moments.stream()
            .filter(one -> stress.applyAsDouble(one) >= least)
            .max(Comparator.comparingDouble(one -> severity.of(one.shadow)))
            .orElse(worst);
  }

  /** The highest irradiance that reaches the glass on a day, as a share of the day's highest. */
  private double peakShare(ClimateSeries day) {
    double peak = IntStream.range(0, day.size()).mapToDouble(day::irradiance).max().orElseThrow();
    return peak == 0 ? 1 : Arrays.stream(follow(day)).max().orElseThrow() / peak;
  }

  /**
   * Notes the shadows of a series. Gives its irradiance, less the direct part while all is shaded.
   */
  private double[] follow(ClimateSeries climate) {
    double bin = Math.toRadians(climate.timeline().isPresent() ? YEAR_BIN : DAY_BIN);
    double[] reaching =
        IntStream.range(0, climate.size()).mapToDouble(climate::irradiance).toArray();
    for (int step = 0; step < reaching.length; step++) {
      if (reaching[step] == 0) {
        continue;
      }
      Beam sun = climate.beam(step).orElseThrow(this::withoutSun);
      Optional<Ray> ray =
          Ray.of(sun, asked.facing().orElseThrow(this::withoutSun), conditions.tilt());
      double direct = ray.isPresent() ? sun.directShare() * reaching[step] : 0;
      brightestDiffuse = Math.max(brightestDiffuse, reaching[step] - direct);
      if (direct > 0) {
        Shadow shadow = cast.under(ray.get());
        if (cast.share(shadow) == 1) {
          reaching[step] =
              Math.max(reaching[step] - direct, conditions.shadeShare() * reaching[step]);
        } else {
          brightest.merge(
              new Bin(
                  Math.round(Math.atan(ray.get().x()) / bin),
                  Math.round(Math.atan(ray.get().y()) / bin)),
              new Moment(shadow, Optional.of(sun), direct),
              (one, other) -> other.irradiance > one.irradiance ? other : one);
        }
      }
    }
    return reaching;
  }

  private CalculationException withoutSun() {
    return new CalculationException(StressErrorText.SUN_POSITION_UNKNOWN.of(asked.situationText()));
  }
}
