package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Timeline;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.sun.Beam;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.sun.Sun;
import org.panetherm.text.Text;

/**
 * The sun and the air at a place over the time of a weather file, in steps of ten minutes or less.
 * Time for which either is missing is left out. Immutable.
 */
public final class Weather {
  /** The albedo of the Thermobruch report, 7.3.3. */
  public static final double USUAL_ALBEDO = 0.2;

  private static final int DAY = 86400;

  private final WeatherSources sources;
  private final Skies skies;
  private final int parts;
  private final long stepMillis;

  /** Of each step that is kept: its number among all steps, and its air. */
  private final int[] kept;

  private final double[] outdoor;
  private final Timeline timeline;
  private final Duration start;
  private final Coverage coverage;
  private final WeatherRemarks remarks;

  /**
   * Puts the sources on one clock, that of the sun.
   *
   * @throws ClimateException if less than a day is left, or the light does not fit the sun's course
   */
  public Weather(WeatherSources sources) {
    this.sources = sources;
    WeatherData sun = sources.sun().data();
    skies = Skies.of(sun, sources.site());
    WeatherRemarks.requireFittingLight(sources, skies);
    parts = (int) Math.ceil((double) sun.step / ClimateSeries.DESIGN_STEP.toSeconds());
    stepMillis = 1000 * sun.step / parts;
    long origin = sun.first + sun.sunOffset.toSeconds();
    double[] light = onPlane(Plane.of(Facing.S, 0), 0);
    int bridged = Gaps.bridge(light, sun.step);
    double[] air = sources.air().map(file -> temperatures(file.data())).orElse(new double[0]);
    bridged += sources.air().map(file -> Gaps.bridge(air, file.data().step)).orElse(0);
    double[] all = new double[(sun.size() - 1) * parts + 1];
    for (int i = 0; i < all.length; i++) {
      all[i] = Double.isNaN(Gaps.at(light, (double) i / parts)) ? Double.NaN : airAt(air, utc(i));
    }
    kept =
        IntStream.range(0, all.length)
            .filter(i -> isKnown(all, i) && (isKnown(all, i - 1) || isKnown(all, i + 1)))
            .toArray();
    if (kept.length * stepMillis + 1000 * sun.step < 1000L * DAY) {
      throw new ClimateException(WeatherErrorText.LESS_THAN_A_DAY.of());
    }
    outdoor = Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    int[] starts =
        IntStream.range(0, kept.length).filter(i -> i == 0 || kept[i] != kept[i - 1] + 1).toArray();
    long first = origin + kept[0] * stepMillis / 1000;
    start = Duration.ofSeconds(Math.floorMod(first, DAY));
    timeline =
        new Timeline(
            LocalDate.ofEpochDay(Math.floorDiv(first, DAY)),
            sun.typical
                || sun.size() * sun.step <= 366L * DAY
                    && TypicalYears.areNamedIn(sources.sun().name()),
            starts,
            Arrays.stream(starts).map(i -> kept[i] - kept[0] - i).toArray());
    long last = origin + kept[kept.length - 1] * stepMillis / 1000;
    coverage = Coverage.ofMonths(timeline.isTypical(), daysByMonth(origin), lostShare(all));
    remarks =
        new WeatherRemarks(
            sources,
            skies,
            timeline.firstDay(),
            LocalDate.ofEpochDay(Math.floorDiv(last, DAY)),
            coverage,
            stepMillis / 3.6e6 * (all.length - kept.length),
            bridged);
  }

  private double[] daysByMonth(long origin) {
    double[] days = new double[12];
    for (int step : kept) {
      long day = Math.floorDiv(origin + step * stepMillis / 1000, DAY);
      days[LocalDate.ofEpochDay(day).getMonth().ordinal()] += stepMillis / 1000.0 / DAY;
    }
    return days;
  }

  /** From the air of all steps, which is NaN where one is left out. */
  private double lostShare(double[] all) {
    if (skies.isDoubtful()) {
      return 1;
    }
    return skies.day.stream()
        .map(
            i ->
                skies.rows[i] == null || skies.distrusted.get(i) || !isKnown(all, i * parts)
                    ? 1
                    : 0)
        .average()
        .orElse(0);
  }

  /** Of a step among all steps, in seconds since 1970. */
  private double utc(int step) {
    WeatherData sun = sources.sun().data();
    return sun.first
        + sun.sunOffset.toSeconds()
        + step * stepMillis / 1000.0
        + skies.toClock[step / parts]
        - sun.clock.getTotalSeconds();
  }

  private static boolean isKnown(double[] values, int index) {
    return index >= 0 && index < values.length && !Double.isNaN(values[index]);
  }

  private static double[] temperatures(WeatherData data) {
    return IntStream.range(0, data.size())
        .mapToDouble(i -> data.value(Column.TEMPERATURE, i))
        .toArray();
  }

  private double airAt(double[] air, double utc) {
    if (sources.air().isEmpty()) {
      return sources.outdoor().orElseThrow();
    }
    WeatherData data = sources.air().get().data();
    return Gaps.at(
        air,
        (utc + data.clock.getTotalSeconds() - data.first - data.airOffset.toSeconds()) / data.step);
  }

  private double[] onPlane(Plane plane, double albedo) {
    return Arrays.stream(skies.rows)
        .mapToDouble(sky -> sky == null ? Double.NaN : sky.on(plane, albedo))
        .toArray();
  }

  /** The sun on a plane at the middle of each of the file's intervals, and linear between them. */
  public ClimateSeries on(Plane plane, double albedo) {
    double[] rows = onPlane(plane, albedo);
    Gaps.bridge(rows, sources.sun().data().step);
    double[] irradiance =
        Arrays.stream(kept).mapToDouble(i -> Gaps.at(rows, (double) i / parts)).toArray();
    return new ClimateSeries(
            start, Duration.ofMillis(stepMillis), irradiance, outdoor, Optional.of(timeline))
        .withBeams(new Beams(plane, albedo));
  }

  /** The sun of each step. Few checks ask for it, so nothing is calculated before one does. */
  private final class Beams implements IntFunction<Beam> {
    private final Plane plane;
    private final double albedo;
    private volatile double[][] directAndWhole;

    Beams(Plane plane, double albedo) {
      this.plane = plane;
      this.albedo = albedo;
    }

    @Override
    public Beam apply(int step) {
      double[][] rows = directAndWhole;
      if (rows == null) {
        double[] direct =
            Arrays.stream(skies.rows)
                .mapToDouble(sky -> sky == null ? Double.NaN : sky.directOn(plane))
                .toArray();
        rows = new double[][] {direct, onPlane(plane, albedo)};
        for (double[] values : rows) {
          Gaps.bridge(values, sources.sun().data().step);
        }
        directAndWhole = rows;
      }
      double row = (double) kept[step] / parts;
      return Beam.of(
          Sun.at(sources.site(), utc(kept[step])), Gaps.at(rows[0], row), Gaps.at(rows[1], row));
    }
  }

  /** At the same steps as {@link #on}. */
  public LongWave longWave() {
    return new LongWave(sources, Arrays.stream(kept).mapToDouble(this::utc).toArray());
  }

  public WeatherSources sources() {
    return sources;
  }

  public boolean isTypical() {
    return timeline.isTypical();
  }

  /** How much of the year it holds, and how much of that is lost. */
  public Coverage coverage() {
    return coverage;
  }

  /** Sentences on where the weather comes from and what its times mean. */
  public List<String> assumptions() {
    return Text.english(assumptionTexts());
  }

  /** The same in any language. */
  public List<Text> assumptionTexts() {
    return remarks.assumptions();
  }

  /** Sentences on what is missing or doubtful in it. */
  public List<String> warnings() {
    return Text.english(warningTexts());
  }

  /** The same in any language. */
  public List<Text> warningTexts() {
    return remarks.warnings();
  }

  Skies skies() {
    return skies;
  }
}
