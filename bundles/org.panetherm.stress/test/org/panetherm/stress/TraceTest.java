package org.panetherm.stress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Timeline;

/** Expected values are counted by hand, in hourly steps from 1 January 2023. */
class TraceTest {
  private static final Part PANE = Part.pane(0);

  /** Step 60 is followed by a gap of so many hours. */
  private static Trace trace(int steps, int gap, IntToDoubleFunction kelvin) {
    var dates =
        new Timeline(
            LocalDate.of(2023, 1, 1),
            false,
            gap == 0 ? new int[] {0} : new int[] {0, 61},
            gap == 0 ? new int[] {0} : new int[] {0, gap});
    var climate =
        new ClimateSeries(
            Duration.ZERO,
            Duration.ofHours(1),
            new double[steps],
            new double[steps],
            Optional.of(dates));
    var trace =
        new Trace(
            new LoadCase(Optional.empty(), "", climate, IndoorAir.DRAFT, OptionalDouble.of(10)),
            2,
            2);
    for (int step = 0; step < steps; step++) {
      trace.add(step, kelvin.applyAsDouble(step), step);
    }
    return trace;
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 24", "23, 0, 24", "24, 24, 48", "55, 48, 60", "61, 61, 66", "99, 90, 99"})
  void keepsTheDayOfThePeakUpToAGapOrTheEnd(int peak, int first, int last) {
    Trace trace = trace(100, 30, step -> 100 - Math.abs(step - peak));
    assertEquals(peak, trace.worstStep());
    assertArrayEquals(
        IntStream.rangeClosed(first, last).asDoubleStream().toArray(), trace.values(1));
  }

  @Test
  void mapsEachHourAndLeavesAGapEmpty() {
    Trace trace = trace(100, 30, step -> step);
    YearMap map = trace.year(PANE).orElseThrow();
    assertFalse(map.isFolded());
    assertEquals(6, map.days());
    assertEquals(
        List.of(120.0, Double.NaN, Double.NaN, 122.0),
        List.of(map.stress(2, 12), map.stress(2, 13), map.stress(3, 18), map.stress(3, 19)));
    assertEquals(94 * 3600, trace.secondsAbove(), "steps 6 to 99 exceed 10 Pa");
  }

  @Test
  void foldsSeveralYearsByTheirDates() {
    int march2023 = 24 * 59;
    int leapDay = 24 * (365 + 59);
    Trace trace =
        trace(
            3 * 8760,
            0,
            step -> step == march2023 ? 9 : step == leapDay ? 4 : step == leapDay + 24 ? 7 : 1);
    YearMap map = trace.year(PANE).orElseThrow();
    assertTrue(map.isFolded());
    assertEquals(366, map.days());
    assertEquals(
        List.of(2.0, 8.0, 18.0), List.of(map.stress(58, 0), map.stress(59, 0), map.stress(60, 0)));
  }

  /** As a plugin's method returns them. */
  @Test
  void wholeCurvesAreCondensedAlike() {
    var dates = new Timeline(LocalDate.of(2023, 1, 1), false, new int[] {0}, new int[] {0});
    var climate =
        new ClimateSeries(
            Duration.ZERO,
            Duration.ofHours(1),
            new double[100],
            new double[100],
            Optional.of(dates));
    double[] stress = IntStream.range(0, 100).mapToDouble(step -> step == 30 ? 50 : 1).toArray();
    CaseResult result =
        LongRun.condense(
            new CaseResult(
                new LoadCase(Optional.empty(), "", climate, IndoorAir.DRAFT, OptionalDouble.of(10)),
                List.of(new PaneStress(PANE, 50, 1, Optional.of(Duration.ofHours(30)))),
                List.of(),
                List.of(new Curve(PANE, Measure.EDGE_STRESS, climate, stress))));
    assertEquals(OptionalDouble.of(2), result.value(PANE, Measure.DAY));
    assertEquals(OptionalDouble.of(3600), result.value(PANE, Measure.HOURS_ABOVE));
    assertEquals(25, result.curves().get(0).size());
    assertEquals(50, result.curves().get(0).value(6));
    assertEquals(50, result.years().get(0).stress(1, 6));
  }

  @Test
  void aStressThatIsNoNumberStaysTheWorst() {
    assertEquals(5, trace(100, 0, step -> step == 5 ? Double.NaN : step).worstStep());
  }
}
