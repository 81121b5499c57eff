package org.panetherm.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.messages.MethodRemarkText;

class TransientMethodTest {
  /** Each of the two iterations may stop 0.001 K short. */
  @Property(seed = "1621", tries = 60)
  void constantClimateEndsAtTheSteadyState(
      @ForAll @IntRange(min = 1, max = 6) int panes,
      @ForAll @DoubleRange(max = 1200) double sun,
      @ForAll @DoubleRange(min = -30, max = 45) double outdoor) {
    Glazing glazing =
        Fixtures.glazing(
            Collections.nCopies(panes, Fixtures.pane(0.12, 0.037)).toArray(Pane[]::new));
    CaseResult steady =
        Fixtures.solve(
            OneDimensional.STEADY, glazing, Conditions.DRAFT, Fixtures.steady(sun, outdoor));
    CaseResult run =
        run(
                glazing,
                Conditions.DRAFT,
                ClimateSeries.suddenSun(new ClimateState(sun, outdoor)),
                IndoorAir.DRAFT)
            .cases()
            .get(0);
    for (int i = 0; i < panes; i++) {
      for (Measure zone :
          List.of(
              Measure.ZONE1_TEMPERATURE, Measure.ZONE2_TEMPERATURE, Measure.ZONE3_TEMPERATURE)) {
        Curve curve = curve(run, i, zone);
        assertEquals(Fixtures.value(steady, i, zone), curve.value(curve.size() - 1), 0.002);
      }
    }
  }

  @Test
  void findsTheWorstMomentOfAPulse() {
    // Closed form: one pane with a time constant of 7200 / 18 = 400 s follows straight pieces of
    // its steady temperature, 0.3 I / 18. The substeps may each err by 0.005 K.
    var pulse =
        new ClimateSeries(
            Duration.ofHours(8),
            Duration.ofMinutes(10),
            new double[] {0, 1000, 800, 0},
            new double[4]);
    CaseResult result =
        run(
                Fixtures.glazing(Fixtures.pane(0.3, 0.837)),
                Fixtures.fixedGaps(1),
                pulse,
                IndoorAir.BUILDING_STAGE)
            .cases()
            .get(0);
    double[] expected = new double[4];
    double peak = 0;
    for (int step = 1; step < expected.length; step++) {
      double from = pulse.irradiance(step - 1) / 60;
      double slope = (pulse.irradiance(step) / 60 - from) / 600;
      double lag = expected[step - 1] - from + 400 * slope;
      for (int second = 1; second <= 600; second++) {
        expected[step] = from + slope * (second - 400) + lag * Math.exp(-second / 400.0);
        peak = Math.max(peak, expected[step]);
      }
      assertEquals(expected[step], curve(result, 0, Measure.ZONE2_TEMPERATURE).value(step), 0.02);
      assertEquals(
          expected[step] / 10, curve(result, 0, Measure.ZONE3_TEMPERATURE).value(step), 0.02);
    }
    assertEquals(0.63e6 * peak, result.panes().get(0).edgeStress(), 0.63e6 * 0.02);
    assertEquals(Optional.of(Duration.ofMinutes(8 * 60 + 20)), result.panes().get(0).time());
    assertEquals(800, Fixtures.value(result, 0, Measure.IRRADIANCE));
  }

  @Test
  void suddenSunComesOnAtOnce() {
    CaseResult result =
        run(
                Fixtures.glazing(Fixtures.pane(0.3, 0.837)),
                Fixtures.fixedGaps(1),
                ClimateSeries.suddenSun(new ClimateState(900, 0)),
                IndoorAir.BUILDING_STAGE)
            .cases()
            .get(0);
    // Closed form, with 15 K at the end and the same time constant.
    assertEquals(
        -15 * Math.expm1(-1.5), curve(result, 0, Measure.ZONE2_TEMPERATURE).value(1), 0.02);
  }

  @Test
  void edgeFollowsTheAirWithoutDelay() {
    ClimateSeries day = DesignGrid.standard().day(Fixtures.DARMSTADT, Facing.SE, DesignDay.COLD);
    Curve edge =
        curve(
            run(Fixtures.TRIPLE, Conditions.DRAFT, day, IndoorAir.BUILDING_STAGE).cases().get(0),
            1,
            Measure.ZONE1_TEMPERATURE);
    for (int step = 0; step < day.size(); step++) {
      assertEquals(day.outdoor(step), edge.value(step), 1e-9); // report 16.10.1
    }
  }

  @Test
  void warnsOfARunThatEndsTooEarly() {
    var sun = new ClimateState(900, 0);
    ClimateSeries brief = ClimateSeries.suddenSun(sun, Duration.ofMinutes(30));
    assertTrue(
        Fixtures.mentions(
            run(Fixtures.TRIPLE, Conditions.DRAFT, brief, IndoorAir.DRAFT).warningTexts(),
            MethodRemarkText.STILL_RISING,
            Part.pane(1).text()));
    assertEquals(
        List.of(),
        run(Fixtures.TRIPLE, Conditions.DRAFT, ClimateSeries.suddenSun(sun), IndoorAir.DRAFT)
            .warningTexts());
  }

  @Test
  void eachMethodRefusesTheOthersClimate() {
    var sun = new ClimateState(900, 0);
    assertThrows(
        CalculationException.class,
        () -> run(Fixtures.TRIPLE, Conditions.DRAFT, ClimateSeries.steady(sun), IndoorAir.DRAFT));
    LoadCase changing = Fixtures.loadCase(ClimateSeries.suddenSun(sun), IndoorAir.DRAFT);
    assertThrows(
        CalculationException.class,
        () -> Fixtures.solve(OneDimensional.STEADY, Fixtures.TRIPLE, Conditions.DRAFT, changing));
  }

  @Test
  void earlierCaseLeavesNoTrace() {
    LoadCase hot =
        Fixtures.loadCase(ClimateSeries.suddenSun(new ClimateState(1100, 35)), IndoorAir.DRAFT);
    ClimateSeries day = DesignGrid.standard().day(Fixtures.DARMSTADT, Facing.S, DesignDay.COLD);
    MethodResult both =
        OneDimensional.TRANSIENT.calculate(
            new Window(Fixtures.TRIPLE, 1, 2),
            Conditions.DRAFT,
            List.of(hot, Fixtures.loadCase(day, IndoorAir.DRAFT)),
            Progress.NONE);
    assertEquals(
        run(Fixtures.TRIPLE, Conditions.DRAFT, day, IndoorAir.DRAFT).cases().get(0),
        both.cases().get(1));
  }

  private static MethodResult run(
      Glazing glazing, Conditions conditions, ClimateSeries climate, IndoorAir air) {
    return Fixtures.calculate(
        OneDimensional.TRANSIENT, glazing, conditions, Fixtures.loadCase(climate, air));
  }

  private static Curve curve(CaseResult result, int pane, Measure measure) {
    return result.curves().stream()
        .filter(curve -> curve.part().equals(Part.pane(pane)) && curve.measure().equals(measure))
        .findFirst()
        .orElseThrow();
  }
}
