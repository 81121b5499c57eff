package org.panetherm.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

class SteadyMethodTest {
  /**
   * Thermobruch report, tables 17-6 to 17-11, 17-16 and 17-17. They round the climate and the
   * temperatures to 0.1 K, and take the stress from the rounded values.
   */
  @ParameterizedTest
  @CsvSource({
    "COLD, N, 0, 10.9, 11.2, 8.4, 1.8",
    "COLD, N, 1, 13.1, 25.5, 14.8, 7.8",
    "COLD, N, 2, 15.2, 22.2, 19.4, 4.4",
    "COLD, SE, 0, -1.4, 3.1, -7.0, 6.4",
    "COLD, SE, 1, 3.6, 38.1, 8.3, 21.7",
    "COLD, SE, 2, 8.6, 27.4, 18.8, 11.8",
    "COLD, S, 0, -3.4, 0.7, -9.6, 6.5",
    "COLD, S, 1, 2.1, 37.0, 6.7, 22.0",
    "COLD, S, 2, 7.6, 27.4, 18.6, 12.5",
    "COLD, W, 0, 8.9, 15.6, 6.4, 5.8",
    "COLD, W, 1, 11.5, 44.8, 16.1, 21.0",
    "COLD, W, 2, 14.1, 28.4, 19.9, 9.0",
    "WARM, N, 0, 32.3, 39.1, 36.5, 4.3",
    "WARM, N, 1, 29.4, 40.0, 30.0, 6.7",
    "WARM, N, 2, 26.5, 24.5, 21.6, 1.8",
    "WARM, SE, 0, 23.1, 34.0, 25.1, 6.9",
    "WARM, SE, 1, 22.4, 55.8, 26.1, 21.0",
    "WARM, SE, 2, 21.6, 30.8, 21.4, 5.9",
    "WARM, S, 0, 23.5, 34.6, 25.6, 7.0",
    "WARM, S, 1, 22.7, 56.5, 26.5, 21.3",
    "WARM, S, 2, 21.9, 31.0, 21.4, 6.0",
    "WARM, W, 0, 31.9, 44.6, 36.5, 8.0",
    "WARM, W, 1, 29.1, 60.0, 32.1, 19.5",
    "WARM, W, 2, 26.3, 31.5, 22.2, 5.9"
  })
  void meetsTheReport(
      DesignDay day,
      String facing,
      int pane,
      double edge,
      double sunlit,
      double shaded,
      double megapascals) {
    CaseResult result = darmstadt(Facing.named(facing).orElseThrow(), day);
    assertEquals(edge, Fixtures.value(result, pane, Measure.ZONE1_TEMPERATURE), 0.1);
    assertEquals(sunlit, Fixtures.value(result, pane, Measure.ZONE2_TEMPERATURE), 0.1);
    assertEquals(shaded, Fixtures.value(result, pane, Measure.ZONE3_TEMPERATURE), 0.1);
    assertEquals(megapascals, result.panes().get(pane).edgeStress() / 1e6, 0.15);
  }

  @Test
  void gapsMeetTheReport() {
    CaseResult result =
        darmstadt(Facing.S, DesignDay.COLD); // tables 17-8 and 17-10, to their last digit
    assertEquals(1.88, result.value(Part.gap(0), Measure.ZONE2_CONDUCTANCE).orElseThrow(), 0.01);
    assertEquals(1.33, result.value(Part.gap(1), Measure.ZONE2_CONDUCTANCE).orElseThrow(), 0.01);
    assertEquals(1.44, result.value(Part.gap(0), Measure.ZONE3_CONDUCTANCE).orElseThrow(), 0.01);
  }

  /** Eqs. (16-4) and (16-5). */
  @Property(seed = "1611", tries = 200)
  void edgesOfTwoPanesMeetTheClosedFormulas(
      @ForAll @IntRange(min = 6, max = 30) int millimetres,
      @ForAll @DoubleRange(min = 0.1, max = 5) double lambda,
      @ForAll @DoubleRange(min = -30, max = 45) double te) {
    double d = millimetres / 1000.0;
    var glazing =
        new Glazing(
            Fixtures.DOUBLE.panes(),
            List.of(new Gap(d, Fixtures.AIR)),
            Optional.of(Fixtures.spacer(lambda)));
    CaseResult result = solve(glazing, Conditions.DRAFT, Fixtures.steady(900, te));
    double common = lambda * (te * 10.5 + 20 * 7.7);
    double across = 10.5 * 7.7 * d;
    double divisor = lambda * (10.5 + 7.7) + across;
    assertEquals(
        (common + te * across) / divisor,
        Fixtures.value(result, 0, Measure.ZONE1_TEMPERATURE),
        1e-9);
    assertEquals(
        (common + 20 * across) / divisor,
        Fixtures.value(result, 1, Measure.ZONE1_TEMPERATURE),
        1e-9);
  }

  /** Eqs. (16-6) to (16-8). */
  @Property(seed = "1612", tries = 200)
  void edgesOfThreePanesMeetTheClosedFormulas(
      @ForAll @IntRange(min = 6, max = 30) int first,
      @ForAll @IntRange(min = 6, max = 30) int second,
      @ForAll @DoubleRange(min = 0.1, max = 5) double lambda,
      @ForAll @DoubleRange(min = -30, max = 45) double te) {
    var gaps =
        List.of(new Gap(first / 1000.0, Fixtures.AIR), new Gap(second / 1000.0, Fixtures.AIR));
    var glazing = new Glazing(Fixtures.TRIPLE.panes(), gaps, Optional.of(Fixtures.spacer(lambda)));
    CaseResult result = solve(glazing, Conditions.DRAFT, Fixtures.steady(900, te));
    double r1 = first / 1000.0 / lambda;
    double r2 = second / 1000.0 / lambda;
    double divisor = 10.5 + 7.7 + 10.5 * 7.7 * (r1 + r2);
    double[] terms = {te * (r1 + r2), 20 * r1 + te * r2, 20 * (r1 + r2)};
    for (int i = 0; i < 3; i++) {
      assertEquals(
          (te * 10.5 + 20 * 7.7 + 10.5 * 7.7 * terms[i]) / divisor,
          Fixtures.value(result, i, Measure.ZONE1_TEMPERATURE),
          1e-9);
    }
  }

  @Test
  void fixedConductanceReplacesTheGas() {
    // Eqs. (16-9) and (16-10) with h_s = 2, h_ext = 10, h_int = 8: the divisor is 116.
    CaseResult result = solve(Fixtures.DOUBLE, Fixtures.fixedGaps(2), Fixtures.steady(1000, 0));
    assertEquals(3520 / 116.0, Fixtures.value(result, 0, Measure.ZONE2_TEMPERATURE), 1e-9);
    assertEquals(3720 / 116.0, Fixtures.value(result, 1, Measure.ZONE2_TEMPERATURE), 1e-9);
    assertEquals(640 / 116.0, Fixtures.value(result, 0, Measure.ZONE3_TEMPERATURE), 1e-9);
    assertEquals(0.63e6 * 2880 / 116, result.panes().get(0).edgeStress(), 1e-3); // eq. (16-20)
  }

  @Test
  void buildingStageHasOutdoorAirOnBothSides() {
    LoadCase shell =
        Fixtures.loadCase(
            ClimateSeries.steady(new ClimateState(1000, -10)), IndoorAir.BUILDING_STAGE);
    CaseResult result = solve(Fixtures.DOUBLE, Fixtures.fixedGaps(2), shell);
    assertEquals(-10, Fixtures.value(result, 1, Measure.ZONE1_TEMPERATURE), 1e-9);
    assertEquals(1800 / 116.0, result.panes().get(1).temperatureDifference(), 1e-9); // eq. (16-10)
  }

  @Test
  void edgeWarmerThanTheCentreCountsToo() {
    // Eq. (16-19) takes magnitudes. At night, eq. (16-4) gives 44.8 / 6.32 and eq. (16-9) 320 /
    // 116.
    CaseResult result = solve(Fixtures.DOUBLE, Fixtures.fixedGaps(2), Fixtures.steady(0, 0));
    assertEquals(44.8 / 6.32 - 320 / 116.0, result.panes().get(0).temperatureDifference(), 1e-9);
  }

  @Test
  void facingBetweenTheEightTakesTheWorseNeighbourForEachPane() {
    // Table 17-17: SW has 6.6, 21.8 and 6.7 MPa; W has 8.0, 19.5 and 5.9 MPa.
    CaseResult result =
        CaseResult.between(
            new Facing(250),
            darmstadt(Facing.SW, DesignDay.WARM),
            darmstadt(Facing.W, DesignDay.WARM));
    assertEquals(8.0e6, result.panes().get(0).edgeStress(), 0.15e6);
    assertEquals(21.8e6, Fixtures.value(result, 1, Measure.EDGE_STRESS), 0.15e6);
    assertEquals(270, Fixtures.value(result, 0, Measure.GOVERNING_AZIMUTH));
    assertEquals(225, Fixtures.value(result, 1, Measure.GOVERNING_AZIMUTH));
    assertEquals("250°, warm", result.loadCase().label());
  }

  @Test
  void warnsOfARoomSideCoatingUntilTheCoefficientIsSet() {
    var coated =
        new Pane(
            List.of(new Ply(Fixtures.GLASS, 0.004)), List.of(), OptionalDouble.of(0.2), 0.837, 0.2);
    Glazing glazing = Fixtures.glazing(Fixtures.pane(0.1, 0.837), coated);
    assertTrue(
        Fixtures.mentions(
            warnings(glazing, Conditions.DRAFT),
            MethodRemarkText.ROOM_SIDE_COATING,
            "EN 673:2011",
            4.58)); // EN 673, eq. (11)
    assertEquals(List.of(), warnings(glazing, Fixtures.fixedGaps(2)));
    assertEquals(List.of(), warnings(Fixtures.TRIPLE, Conditions.DRAFT));
  }

  @Test
  void warnsWhereTheDraftsScopeEnds() {
    assertTrue(
        Fixtures.mentions(
            new Window(Fixtures.TRIPLE, 0.49, 2).scopeWarningTexts(),
            MethodRemarkText.EDGE_TOO_SHORT,
            0.49));
    assertEquals(List.of(), new Window(Fixtures.TRIPLE, 0.5, 2).scopeWarningTexts());
    assertTrue(
        Fixtures.mentions(
            warnings(Fixtures.glazing(Fixtures.pane(0.1, 0.837)), Conditions.DRAFT),
            MethodRemarkText.SINGLE_PANE));
  }

  @Test
  void refusesAGapWithoutASpacer() {
    var bare = new Glazing(Fixtures.DOUBLE.panes(), Fixtures.DOUBLE.gaps(), Optional.empty());
    var refusal = assertThrows(CalculationException.class, () -> warnings(bare, Conditions.DRAFT));
    assertTrue(refusal.text().has(StressErrorText.SPACER_MISSING));
  }

  private static List<Text> warnings(Glazing glazing, Conditions conditions) {
    return Fixtures.calculate(OneDimensional.STEADY, glazing, conditions, Fixtures.steady(800, 0))
        .warningTexts();
  }

  private static CaseResult darmstadt(Facing facing, DesignDay day) {
    var climate = ClimateSeries.steady(DesignGrid.standard().peak(Fixtures.DARMSTADT, facing, day));
    return solve(
        Fixtures.TRIPLE,
        Conditions.DRAFT,
        new LoadCase(Optional.of(facing), day.label(), climate, IndoorAir.DRAFT));
  }

  private static CaseResult solve(Glazing glazing, Conditions conditions, LoadCase loadCase) {
    return Fixtures.solve(OneDimensional.STEADY, glazing, conditions, loadCase);
  }
}
