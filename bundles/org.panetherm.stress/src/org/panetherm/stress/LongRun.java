package org.panetherm.stress;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Timeline;
import org.panetherm.glazing.CalculationException;

/**
 * Condenses the result of a run over a weather file, so that it takes no more room than that of a
 * design day. Each pane keeps the curves of the day of its worst moment, whose date joins its
 * readings; times then count from that day's midnight.
 */
public final class LongRun {
  private static final Duration DAY = Duration.ofDays(1);

  private LongRun() {}

  /** Leaves a result as it is if its climate has no dates, or if it is condensed already. */
  public static CaseResult condense(CaseResult result) {
    LoadCase load = result.loadCase();
    if (load.climate().timeline().isEmpty()
        || result.readings().stream().anyMatch(reading -> reading.measure().equals(Measure.DAY))) {
      return result;
    }
    List<Reading> readings = new ArrayList<>();
    for (Reading reading : result.readings()) {
      readings.add(
          reading.measure().equals(Measure.TIME)
              ? new Reading(reading.part(), Measure.TIME, reading.value() % DAY.toSeconds())
              : reading);
    }
    List<Curve> curves = new ArrayList<>();
    for (PaneStress pane : result.panes()) {
      List<Curve> own =
          result.curves().stream()
              .filter(
                  curve ->
                      curve.part().equals(pane.part()) && curve.size() == load.climate().size())
              .toList();
      pane.time()
          .ifPresent(
              worst -> {
                readings.addAll(date(pane.part(), load.climate().timeline().orElseThrow(), worst));
                curves.addAll(dayOf(worst, load.climate(), own));
              });
      load.countedStress()
          .ifPresent(
              limit -> readings.add(timeAbove(pane.part(), own, limit, load.climate().step())));
    }
    return new CaseResult(load, result.panes(), readings, curves, result.fields());
  }

  /** Adds the sum of the sun on the glass. */
  public static CaseResult withIrradiation(CaseResult result) {
    ClimateSeries climate = result.loadCase().climate();
    double sum = IntStream.range(0, climate.size()).mapToDouble(climate::irradiance).sum();
    List<Reading> readings = new ArrayList<>(result.readings());
    readings.add(
        0, new Reading(Part.WHOLE, Measure.IRRADIATION, sum * climate.step().toMillis() / 1000));
    return new CaseResult(
        result.loadCase(), result.panes(), readings, result.curves(), result.fields());
  }

  private static List<Reading> date(Part part, Timeline timeline, Duration time) {
    LocalDate date = timeline.firstDay().plusDays(time.toDays());
    List<Reading> readings =
        List.of(
            new Reading(part, Measure.YEAR, date.getYear()),
            new Reading(part, Measure.MONTH, date.getMonthValue()),
            new Reading(part, Measure.DAY, date.getDayOfMonth()));
    return timeline.isTypical() ? readings.subList(1, 3) : readings;
  }

  private static Reading timeAbove(Part part, List<Curve> curves, double limit, Duration step) {
    Curve stress =
        curves.stream()
            .filter(curve -> curve.measure().equals(Measure.EDGE_STRESS))
            .findFirst()
            .orElseThrow(
                () ->
                    new CalculationException(
                        "This method gives no stress over time, so it cannot count hours. Remove 'hours above'."));
    long steps = IntStream.range(0, stress.size()).filter(i -> stress.value(i) > limit).count();
    return new Reading(part, Measure.HOURS_ABOVE, steps * step.toMillis() / 1000.0);
  }

  /** From midnight to midnight, as far as no gap intervenes. */
  private static List<Curve> dayOf(Duration worst, ClimateSeries climate, List<Curve> curves) {
    Duration midnight = Duration.ofDays(worst.toDays());
    int last = 0;
    while (last + 1 < climate.size() && climate.time(last).compareTo(worst) < 0) {
      last++;
    }
    int first = last;
    while (!climate.startsAnew(first) && climate.time(first - 1).compareTo(midnight) >= 0) {
      first--;
    }
    while (last + 1 < climate.size()
        && !climate.startsAnew(last + 1)
        && climate.time(last + 1).compareTo(midnight.plus(DAY)) <= 0) {
      last++;
    }
    if (first == last) {
      return List.of();
    }
    int[] steps = IntStream.rangeClosed(first, last).toArray();
    var day =
        new ClimateSeries(
            climate.time(first).minus(midnight),
            climate.step(),
            pick(steps, climate::irradiance),
            pick(steps, climate::outdoor));
    return curves.stream()
        .map(curve -> new Curve(curve.part(), curve.measure(), day, pick(steps, curve::value)))
        .toList();
  }

  private static double[] pick(int[] steps, IntToDoubleFunction value) {
    return Arrays.stream(steps).mapToDouble(value).toArray();
  }
}
