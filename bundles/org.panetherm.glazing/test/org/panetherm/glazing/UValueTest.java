package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UValueTest {
  /** Eqs. (7) and (8) for 16 mm of argon at 283 K and 15 K: Gr = 13128, Pr = 0.6669. */
  private static final double RAYLEIGH = 13128 * 0.6669;

  private static final Glazing DOUBLE = doubleUnit(0.016, Samples.ARGON);

  @Test
  void meetsTheIterationOfAnnexA() {
    // Table A.1, last column. It prints four decimals but an emissivity of two digits, whose
    // rounding is worth 0.0015 m² K/W in the second gap, and 0.005 K.
    UValue u =
        UValue.declared(
            Samples.glazing(
                List.of(Samples.pane(0.837), Samples.pane(0.837), Samples.pane(0.037)),
                new Gap(0.012, Samples.ARGON_90),
                new Gap(0.016, Samples.ARGON_90)));
    assertEquals(0.1934, u.gaps().get(0).resistance(), 0.0001);
    assertEquals(0.7649, u.gaps().get(1).resistance(), 0.0015);
    assertEquals(3.0271, u.gaps().get(0).temperatureDifference(), 0.005);
    assertEquals(11.9729, u.gaps().get(1).temperatureDifference(), 0.005);
    assertEquals(0.877, u.value(), 0.001);
    assertEquals(0.9, u.rounded());
  }

  @Test
  void meetsTheReportsDoubleUnit() {
    // Thermobruch report, figure 5-1, row 2-fach-02.
    var panes = List.of(Samples.pane(0.837), Samples.pane(Emissivity.corrected(0.03)));
    assertEquals(
        1.12,
        UValue.declared(Samples.glazing(panes, new Gap(0.016, Samples.ARGON_90))).value(),
        0.005);
  }

  @Test
  void narrowGapOnlyConducts() {
    GapState gap = UValue.declared(doubleUnit(0.006, Samples.AIR)).gaps().get(0);
    assertEquals(0.02496 / 0.006, gap.gas(), 1e-12); // eq. (5) with Nu = 1
    assertEquals(
        4 * 5.67e-8 * Math.pow(283, 3) / (1 / 0.837 + 1 / 0.03 - 1),
        gap.radiation(),
        1e-12); // eq. (4)
  }

  /**
   * A and n from clauses 5.4.2 and 5.4.3, linear between their angles; h_c from clause 7.2 and EN
   * ISO 6946.
   */
  @ParameterizedTest
  @CsvSource({
    "90, UP, 0.035, 0.38, 3.6",
    "90, DOWN, 0.035, 0.38, 3.6",
    "67.5, UP, 0.0675, 0.345, 2.5",
    "45, UP, 0.10, 0.31, 5.0",
    "22.5, UP, 0.13, 0.295, 5.0",
    "0, UP, 0.16, 0.28, 5.0",
    "60, DOWN, 1, 0, 2.5",
    "59, DOWN, 1, 0, 0.7",
    "0, DOWN, 1, 0, 0.7"
  })
  void tiltSetsTheConvection(
      double tilt, HeatFlow flow, double a, double n, double insideConvection) {
    UValue u = UValue.design(DOUBLE, DesignConditions.tilted(tilt, flow));
    assertEquals(a * Math.pow(RAYLEIGH, n), u.gaps().get(0).nusselt(), 1e-4);
    assertEquals(4.1 + insideConvection, u.insideCoefficient(), 1e-12);
  }

  @Test
  void roomSideCoatingLowersTheInsideCoefficient() {
    double inside = 3.6 + 4.1 * 0.2 / 0.837; // eqs. (10) and (11)
    assertEquals(
        1 / (0.04 + 0.004 + 1 / inside), single(Samples.pane(0.004, 0, 0.837, 0.2)), 1e-12);
  }

  @Test
  void outdoorCoatingEarnsNothing() {
    assertEquals(1 / (0.04 + 0.004 + 1 / 7.7), single(Samples.pane(0.1)), 1e-12); // clause 7.1
  }

  @Test
  void interlayerAddsItsResistance() {
    var ply = new Ply(Samples.GLASS, 0.005);
    var laminate =
        new Pane(
            List.of(ply, ply),
            List.of(new Interlayer(Samples.PVB, 0.00076)),
            OptionalDouble.empty(),
            0.837,
            0.837);
    assertEquals(1 / (0.04 + 0.010 + 0.0038 + 1 / 7.7), single(laminate), 1e-12); // eq. (2)
  }

  @Test
  void designValueTakesStatedCoefficients() {
    var stated =
        new DesignConditions(
            90,
            HeatFlow.UP,
            OptionalDouble.of(10),
            OptionalDouble.of(5),
            OptionalDouble.empty(),
            15,
            10);
    UValue u = UValue.design(Samples.glazing(List.of(Samples.pane(0.837))), stated);
    assertEquals(1 / (0.1 + 0.004 + 0.2), u.value(), 1e-12);
  }

  @Test
  void windSetsTheOutsideCoefficient() {
    var windy =
        new DesignConditions(
            90,
            HeatFlow.UP,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.of(2),
            15,
            10);
    // EN ISO 6946: 4 + 4 v, and 0.837 of a black body's 5.14 W/(m² K) at 283 K.
    assertEquals(12 + 0.837 * 5.14, UValue.design(DOUBLE, windy).outsideCoefficient(), 0.005);
  }

  @Test
  void designValueTakesTheGasAtItsMeanTemperature() {
    GapState gap = UValue.design(DOUBLE, at(30, 20)).gaps().get(0);
    // Eqs. (7) and (5) with the row for 20 °C of table 1.
    assertEquals(
        9.81 * Math.pow(0.016, 3) * 30 * Math.pow(1.640 / 2.228e-5, 2) / 293, gap.grashof(), 1e-6);
    assertEquals(0.01734 / 0.016, gap.gas() / gap.nusselt(), 1e-12);
  }

  @Test
  void gasKnownAtTenDegreesServesThereOnly() {
    Glazing glazing = doubleUnit(0.016, new Gas("own", List.of(Samples.ARGON.at(10))));
    // A conversion of units can leave such a remainder.
    assertEquals(
        UValue.declared(DOUBLE).value(), UValue.design(glazing, at(15, 10 + 1e-13)).value(), 1e-9);
    assertThrows(CalculationException.class, () -> UValue.design(glazing, at(15, 20)));
  }

  /** The examples of clause 9.1, and two halves that binary numbers hold slightly low. */
  @ParameterizedTest
  @CsvSource({"1.53, 1.5", "1.55, 1.6", "1.549, 1.5", "1.45, 1.5", "0.85, 0.9"})
  void roundsHalfUp(double value, double rounded) {
    assertEquals(
        rounded, new UValue(value, 1, 25, 7.7, List.of(), DesignConditions.STANDARD).rounded());
  }

  @Test
  void correctsTheEmissivityOfPlainGlassToTheStandardsValue() {
    assertEquals(0.837, Emissivity.corrected(0.89), 0.0005); // clause 6.1
  }

  @Test
  void refusesImpossibleConditions() {
    assertThrows(CalculationException.class, () -> DesignConditions.tilted(91, HeatFlow.UP));
    assertThrows(CalculationException.class, () -> at(0, 10));
    assertThrows(
        CalculationException.class,
        () ->
            new DesignConditions(
                90,
                HeatFlow.UP,
                OptionalDouble.of(20),
                OptionalDouble.empty(),
                OptionalDouble.of(4),
                15,
                10));
  }

  private static DesignConditions at(double difference, double mean) {
    return new DesignConditions(
        90,
        HeatFlow.UP,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        difference,
        mean);
  }

  private static double single(Pane pane) {
    return UValue.declared(Samples.glazing(List.of(pane))).value();
  }

  private static Glazing doubleUnit(double width, Gas gas) {
    return Samples.glazing(List.of(Samples.pane(0.837), Samples.pane(0.03)), new Gap(width, gas));
  }
}
