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
    // One pane, with C/Δt = 12 and 18 W/(m² K) to the air: an implicit step gives (12 T + 0.3 I) /
    // 30.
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
    double[] expected = {0, 10, 12, 4.8};
    for (int step = 0; step < expected.length; step++) {
      assertEquals(expected[step], curve(result, 0, Measure.ZONE2_TEMPERATURE).value(step), 1e-9);
      assertEquals(
          expected[step] / 10, curve(result, 0, Measure.ZONE3_TEMPERATURE).value(step), 1e-9);
    }
    assertEquals(0.63e6 * 12, result.panes().get(0).edgeStress(), 1e-3);
    assertEquals(Optional.of(Duration.ofMinutes(8 * 60 + 20)), result.panes().get(0).time());
    assertEquals(800, Fixtures.value(result, 0, Measure.IRRADIANCE));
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
            run(Fixtures.TRIPLE, Conditions.DRAFT, brief, IndoorAir.DRAFT).warnings(),
            "pane 2 is still rising"));
    assertEquals(
        List.of(),
        run(Fixtures.TRIPLE, Conditions.DRAFT, ClimateSeries.suddenSun(sun), IndoorAir.DRAFT)
            .warnings());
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
