package org.panetherm.stress.spatial.solve;

import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.DayFrame;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.spatial.Lazy;

/**
 * Keeps a pane's state for each half hour of daylight, from which a map can step through the day.
 * Of a weather file it keeps the worst day. States are large, so the films of all load cases of a
 * model compete, and only those that may govern are kept.
 */
public final class DayFilm {
  private static final Duration INTERVAL = Duration.ofMinutes(30);

  /** The stress on a finer mesh may rank the cases otherwise, by less than this share. */
  private static final double MARGIN = 0.1;

  /** The finished films of one pane. Safe for several threads. */
  static final class Contest {
    private final List<DayFilm> films = new ArrayList<>();

    private synchronized void enter(DayFilm film) {
      films.add(film);
      double highest = films.stream().mapToDouble(one -> one.peak).max().orElseThrow();
      films.stream()
          .filter(one -> one.peak < highest - MARGIN * Math.abs(highest))
          .forEach(DayFilm::drop);
      films.removeIf(one -> one.kept.isEmpty());
    }
  }

  private record Still(int step, WindowModel.Moment moment) {}

  private final ClimateSeries climate;
  private final double perKelvin;
  private final Contest contest;
  private List<Still> today = new ArrayList<>();
  private volatile List<Still> kept = List.of();
  private double peak = Double.NEGATIVE_INFINITY;

  DayFilm(ClimateSeries climate, double perKelvin, Contest contest) {
    this.perKelvin = perKelvin;
    this.climate = climate;
    this.contest = contest;
  }

  /** Takes the next step, with the highest stress up to it. */
  void add(int step, WindowModel.Moment moment, double highest) {
    if (step > 0 && day(step) != day(step - 1)) {
      today = new ArrayList<>();
    }
    if (step > 0
        && climate.irradiance(step) > 0
        && climate.time(step).dividedBy(INTERVAL) != climate.time(step - 1).dividedBy(INTERVAL)) {
      today.add(new Still(step, moment));
    }
    if (highest > peak) {
      peak = highest;
      kept = today;
    }
    if (step == climate.size() - 1) {
      today = List.of();
      contest.enter(this);
    }
  }

  void drop() {
    kept = List.of();
  }

  private long day(int step) {
    return climate.timeline().isPresent() ? climate.time(step).toDays() : 0;
  }

  /**
   * Calculates the frames when they are first read. There are none if the film was dropped, or if
   * it shows another day than that of a step.
   *
   * @param shade the shadow's outlines at each step
   */
  List<DayFrame> frames(Part pane, int step, PlateMap plate, IntFunction<List<Polygon>> shade) {
    var frames =
        new Lazy<>(
            () ->
                kept.parallelStream()
                    .filter(still -> day(still.step) == day(step))
                    .map(
                        still -> {
                          Response response = still.moment.response();
                          double[] principal = response.principal();
                          return new DayFrame(
                              climate.time(still.step).minusDays(day(still.step)),
                              shade.apply(still.step),
                              List.of(
                                  thinned(
                                      plate.field(
                                          pane,
                                          Measure.TEMPERATURE,
                                          cell -> response.temperature()[cell])),
                                  thinned(
                                      plate.field(
                                          pane,
                                          Measure.PRINCIPAL_STRESS,
                                          cell -> perKelvin * principal[cell]))));
                        })
                    .toList());
    return new AbstractList<>() {
      @Override
      public DayFrame get(int index) {
        return frames.get().get(index);
      }

      @Override
      public int size() {
        return frames.get().size();
      }
    };
  }

  /** With boxes twice as long, but for those along the border, where the stress peaks. */
  private static Field thinned(Field field) {
    double[] x = field.xLines();
    double[] y = field.yLines();
    int[] columns = thinned(x.length);
    int[] rows = thinned(y.length);
    float[] fine = field.values();
    float[] values = new float[(columns.length - 1) * (rows.length - 1)];
    for (int box = 0; box < values.length; box++) {
      int i = box % (columns.length - 1);
      int j = box / (columns.length - 1);
      values[box] =
          (float)
              IntStream.range(rows[j], rows[j + 1])
                  .flatMap(
                      row ->
                          IntStream.range(columns[i], columns[i + 1])
                              .map(column -> column + row * (x.length - 1)))
                  .mapToDouble(own -> fine[own])
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN);
    }
    return new Field(
        field.part(),
        field.measure(),
        field.plane(),
        IntStream.of(columns).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(rows).mapToDouble(j -> y[j]).toArray(),
        values);
  }

  private static int[] thinned(int lines) {
    return IntStream.range(0, lines).filter(i -> i % 2 == 0 || i == 1 || i >= lines - 2).toArray();
  }
}
