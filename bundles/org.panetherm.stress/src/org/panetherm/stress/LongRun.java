package org.panetherm.stress;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Timeline;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.messages.StressErrorText;

/**
 * Condenses the result of a run over a weather file, so that it takes no more room than that of a
 * design day. Each pane keeps the curves of the day of its worst moment, whose date joins its
 * readings; times then count from that day's midnight. The rest of the file is kept as a map.
 */
public final class LongRun {
  private LongRun() {}

  /** Leaves a result as it is if its climate has no dates, or if it is condensed already. */
  public static CaseResult condense(CaseResult result) {
    LoadCase load = result.loadCase();
    if (load.climate().timeline().isEmpty()
        || result.readings().stream().anyMatch(reading -> reading.measure().equals(Measure.DAY))) {
      return result;
    }
    List<Reading> readings = withTimeOfDay(result);
    List<Curve> curves = new ArrayList<>();
    List<YearMap> years = new ArrayList<>();
    ClimateSeries climate = load.climate();
    for (PaneStress pane : result.panes()) {
      List<Curve> own =
          result.curves().stream()
              .filter(curve -> curve.part().equals(pane.part()) && curve.size() == climate.size())
              .toList();
      readings.addAll(date(pane, climate));
      pane.time().ifPresent(worst -> curves.addAll(dayOf(worst, climate, own)));
      Optional<Trace> trace =
          own.stream()
              .filter(curve -> curve.measure().equals(Measure.EDGE_STRESS))
              .findFirst()
              .map(stress -> replay(load, stress));
      if (trace.isEmpty() && load.countedStress().isPresent()) {
        throw new CalculationException(StressErrorText.HOURS_NOT_COUNTABLE.of());
      }
      trace.ifPresent(one -> addWhole(load, pane.part(), one, readings, years));
    }
    return new CaseResult(load, result.panes(), readings, curves, result.fields(), years);
  }

  /**
   * The same for a result whose curves come from a trace of each pane, and so are short already.
   */
  public static CaseResult condense(CaseResult result, List<Trace> traces) {
    LoadCase load = result.loadCase();
    if (load.climate().timeline().isEmpty()) {
      return result;
    }
    List<Reading> readings = withTimeOfDay(result);
    List<YearMap> years = new ArrayList<>();
    for (int i = 0; i < traces.size(); i++) {
      PaneStress pane = result.panes().get(i);
      readings.addAll(date(pane, load.climate()));
      addWhole(load, pane.part(), traces.get(i), readings, years);
    }
    return new CaseResult(load, result.panes(), readings, result.curves(), result.fields(), years);
  }

  /** Adds the sum of the sun on the glass. */
  public static CaseResult withIrradiation(CaseResult result) {
    ClimateSeries climate = result.loadCase().climate();
    double sum = IntStream.range(0, climate.size()).mapToDouble(climate::irradiance).sum();
    List<Reading> readings = new ArrayList<>(result.readings());
    readings.add(
        0, new Reading(Part.WHOLE, Measure.IRRADIATION, sum * climate.step().toMillis() / 1000));
    return new CaseResult(
        result.loadCase(),
        result.panes(),
        readings,
        result.curves(),
        result.fields(),
        result.years());
  }

  private static List<Reading> withTimeOfDay(CaseResult result) {
    List<Reading> readings = new ArrayList<>();
    for (Reading reading : result.readings()) {
      readings.add(
          reading.measure().equals(Measure.TIME)
              ? new Reading(reading.part(), Measure.TIME, reading.value() % DaySpan.DAY.toSeconds())
              : reading);
    }
    return readings;
  }

  private static List<Reading> date(PaneStress pane, ClimateSeries climate) {
    if (pane.time().isEmpty()) {
      return List.of();
    }
    Timeline timeline = climate.timeline().orElseThrow();
    LocalDate date = timeline.firstDay().plusDays(pane.time().get().toDays());
    List<Reading> readings =
        List.of(
            new Reading(pane.part(), Measure.YEAR, date.getYear()),
            new Reading(pane.part(), Measure.MONTH, date.getMonthValue()),
            new Reading(pane.part(), Measure.DAY, date.getDayOfMonth()));
    return timeline.isTypical() ? readings.subList(1, 3) : readings;
  }

  /** Adds what is said of the whole file. */
  private static void addWhole(
      LoadCase load, Part part, Trace trace, List<Reading> readings, List<YearMap> years) {
    if (load.countedStress().isPresent()) {
      readings.add(new Reading(part, Measure.HOURS_ABOVE, trace.secondsAbove()));
    }
    trace.year(part).ifPresent(years::add);
  }

  private static Trace replay(LoadCase load, Curve stress) {
    var trace = new Trace(load, 1, 1);
    for (int step = 0; step < stress.size(); step++) {
      trace.add(step, stress.value(step));
    }
    return trace;
  }

  private static List<Curve> dayOf(Duration worst, ClimateSeries climate, List<Curve> curves) {
    int step = 0;
    while (step + 1 < climate.size() && climate.time(step + 1).compareTo(worst) <= 0) {
      step++;
    }
    DaySpan day = DaySpan.around(climate, step);
    return curves.stream()
        .flatMap(curve -> day.curve(curve.part(), curve.measure(), day.pick(curve::value)).stream())
        .toList();
  }
}
