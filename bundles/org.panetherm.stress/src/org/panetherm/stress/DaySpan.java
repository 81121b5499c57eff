package org.panetherm.stress;

import java.time.Duration;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;

/** The steps of a climate whose curves are kept, from the first to the last. */
record DaySpan(ClimateSeries climate, int first, int last) {
  static final Duration DAY = Duration.ofDays(1);

  /**
   * In a weather file, from the midnight before a step to the one after it, as far as no gap
   * intervenes. Of any other climate, all steps.
   */
  static DaySpan around(ClimateSeries climate, int step) {
    if (climate.timeline().isEmpty()) {
      return new DaySpan(climate, 0, climate.size() - 1);
    }
    Duration midnight = Duration.ofDays(climate.time(step).toDays());
    int first = step;
    while (!climate.startsAnew(first) && climate.time(first - 1).compareTo(midnight) >= 0) {
      first--;
    }
    int last = step;
    while (last + 1 < climate.size()
        && !climate.startsAnew(last + 1)
        && climate.time(last + 1).compareTo(midnight.plus(DAY)) <= 0) {
      last++;
    }
    return new DaySpan(climate, first, last);
  }

  /** The most steps that a span of this climate can have. */
  static int longest(ClimateSeries climate) {
    return climate.timeline().isEmpty()
        ? climate.size()
        : (int) Math.min(climate.size(), DAY.dividedBy(climate.step()) + 1);
  }

  double[] pick(IntToDoubleFunction ofStep) {
    return IntStream.rangeClosed(first, last).mapToDouble(ofStep).toArray();
  }

  /** The curve of some values at these steps; none if there is only one step. */
  List<Curve> curve(Part part, Measure measure, double[] values) {
    return first == last ? List.of() : List.of(new Curve(part, measure, series(), values));
  }

  private ClimateSeries series() {
    if (climate.timeline().isEmpty()) {
      return climate;
    }
    Duration start = climate.time(first);
    return new ClimateSeries(
        start.minusDays(start.toDays()),
        climate.step(),
        pick(climate::irradiance),
        pick(climate::outdoor));
  }
}
