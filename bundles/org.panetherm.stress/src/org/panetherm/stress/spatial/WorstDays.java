package org.panetherm.stress.spatial;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Timeline;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.spatial.solve.Peak;

/**
 * Finds the days of a weather file on which a moving shadow gives the highest stress.
 *
 * <p>A cheap run of the whole file under a standing shadow ranks the days. The first of each month
 * is calculated with the moving shadow, which tells the ratio of the two stresses in that season.
 * Every day that could reach the highest stress so far, at the highest ratio of its season and with
 * a margin, is calculated too, until none is left. Each day starts from a steady state at midnight.
 * Stresses are in K.
 */
final class WorstDays {
  /** For the scatter of the ratio among days that were not calculated. */
  private static final double MARGIN = 1.1;

  /** In days to either side. */
  private static final int SEASON = 31;

  /** Days for each glass and round, so that a higher peak can still spare the rest. */
  private static final int BATCH = 4;

  /** In K: a smaller stress says nothing of a ratio. */
  private static final double LEAST = 0.5;

  /** The steps from the first to before the end. */
  record Day(int first, int end, LocalDate date) {
    int daysFrom(Day other) {
      int apart = Math.abs(date.getDayOfYear() - other.date.getDayOfYear());
      return Math.min(apart, 366 - apart);
    }
  }

  private final LoadCase whole;
  private final double[][] standing;
  private final List<Day> days = new ArrayList<>();
  private final Map<Day, double[][]> calculated =
      new TreeMap<>(Comparator.comparingInt(Day::first));

  /**
   * Screens a weather file.
   *
   * @param standing by glass and step, the stress under a standing shadow
   * @param moving gives the same for one day, under the moving shadow
   */
  WorstDays(LoadCase whole, double[][] standing, Function<LoadCase, double[][]> moving) {
    this.whole = whole;
    this.standing = standing;
    ClimateSeries climate = whole.climate();
    LocalDate start = climate.timeline().orElseThrow().firstDay();
    for (int first = 0, end = 1; first < climate.size(); first = end++) {
      long day = climate.time(first).toDays();
      // A last step at midnight is no day of its own.
      while (end < climate.size()
          && !climate.startsAnew(end)
          && (climate.time(end).toDays() == day
              || end + 1 == climate.size()
              || climate.startsAnew(end + 1))) {
        end++;
      }
      days.add(new Day(first, end, start.plusDays(day)));
    }
    List<Day> next = forEachGlass(this::firstOfEachMonth);
    while (!next.isEmpty()) {
      calculated.putAll(
          next.parallelStream()
              .collect(Collectors.toMap(day -> day, day -> moving.apply(part(day, false)))));
      next = forEachGlass(this::stillOpen);
    }
  }

  private List<Day> forEachGlass(Function<Integer, List<Day>> choice) {
    return IntStream.range(0, standing.length)
        .boxed()
        .flatMap(glass -> choice.apply(glass).stream())
        .distinct()
        .toList();
  }

  private List<Day> firstOfEachMonth(int glass) {
    Map<Integer, Day> first = new TreeMap<>();
    for (Day day : days) {
      first.merge(
          day.date.getMonthValue(),
          day,
          (one, other) -> ranked(glass, other) > ranked(glass, one) ? other : one);
    }
    return List.copyOf(first.values());
  }

  private List<Day> stillOpen(int glass) {
    double highest = peak(glass, worst(glass));
    Map<Day, Double> bounds =
        days.stream()
            .filter(day -> !calculated.containsKey(day))
            .collect(Collectors.toMap(day -> day, day -> bound(glass, day)));
    return days.stream()
        .filter(day -> bounds.getOrDefault(day, 0.0) > Math.max(highest, MARGIN * LEAST))
        .sorted(Comparator.<Day>comparingDouble(bounds::get).reversed())
        .limit(BATCH)
        .toList();
  }

  private double bound(int glass, Day day) {
    return MARGIN
        * calculated.keySet().stream()
            .filter(other -> other.daysFrom(day) <= SEASON)
            .mapToDouble(
                other ->
                    Math.max(
                        ranked(glass, day) * ratio(glass, other), atSameHour(glass, day, other)))
            .max()
            .orElseThrow();
  }

  /** Another day's peak, scaled by the standing stress at its time: a shadow has its bad hour. */
  private double atSameHour(int glass, Day day, Day other) {
    ClimateSeries climate = whole.climate();
    int there = other.first + Peak.highest(calculated.get(other)[glass]);
    Duration time = climate.time(there).plusDays(day.date.toEpochDay() - other.date.toEpochDay());
    long here = day.first + time.minus(climate.time(day.first)).dividedBy(climate.step());
    return here < day.first || here >= day.end
        ? 0
        : peak(glass, other)
            * standing[glass][(int) here]
            / Math.max(LEAST, standing[glass][there]);
  }

  private double ranked(int glass, Day day) {
    return Math.max(LEAST, Arrays.stream(standing[glass], day.first, day.end).max().orElseThrow());
  }

  private double peak(int glass, Day day) {
    return Arrays.stream(calculated.get(day)[glass]).max().orElseThrow();
  }

  private double ratio(int glass, Day day) {
    return Math.max(0, peak(glass, day)) / ranked(glass, day);
  }

  Day worst(int glass) {
    return calculated.keySet().stream()
        .max(Comparator.comparingDouble(day -> peak(glass, day)))
        .orElseThrow();
  }

  /** The worst day of each glass, and those within a share of it. */
  List<Day> within(double share) {
    return forEachGlass(
        glass -> {
          Day worst = worst(glass);
          return calculated.keySet().stream()
              .filter(day -> day == worst || peak(glass, day) > (1 - share) * peak(glass, worst))
              .toList();
        });
  }

  /**
   * The stress at every step of the file. On a day that was not calculated it is an estimate: the
   * standing one, times the ratio of the nearest day that was.
   */
  double[] course(int glass) {
    double[] course = standing[glass].clone();
    for (Day day : days) {
      if (calculated.containsKey(day)) {
        System.arraycopy(calculated.get(day)[glass], 0, course, day.first, day.end - day.first);
        continue;
      }
      Day nearest =
          calculated.keySet().stream().min(Comparator.comparingInt(day::daysFrom)).orElseThrow();
      double ratio = ratio(glass, nearest);
      IntStream.range(day.first, day.end).forEach(step -> course[step] *= ratio);
    }
    return course;
  }

  /** One day as a load case, with the times of the file, and with its dates or without. */
  LoadCase part(Day day, boolean dated) {
    ClimateSeries climate = whole.climate();
    Timeline dates = climate.timeline().orElseThrow();
    var own =
        new ClimateSeries(
            climate.time(day.first),
            climate.step(),
            IntStream.range(day.first, day.end).mapToDouble(climate::irradiance).toArray(),
            IntStream.range(day.first, day.end).mapToDouble(climate::air).toArray(),
            Optional.of(new Timeline(dates.firstDay(), dates.isTypical(), new int[1], new int[1]))
                .filter(one -> dated));
    if (climate.hasEquivalent()) {
      own =
          own.withEquivalent(
              IntStream.range(day.first, day.end).mapToDouble(climate::outdoor).toArray());
    }
    if (climate.beam(day.first).isPresent()) {
      own = own.withBeams(step -> climate.beam(day.first + step).orElseThrow());
    }
    return new LoadCase(
        whole.facing(),
        whole.situationText(),
        own,
        (series, step) -> whole.indoor(day.first + step),
        whole.countedStress());
  }
}
