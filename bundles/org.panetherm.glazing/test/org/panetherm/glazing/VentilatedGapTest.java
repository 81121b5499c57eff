package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ventilated gap of ISO 15099, against its limits and a calculation by another route. */
class VentilatedGapTest {
  private static final VentilatedGap GAP = new VentilatedGap(0.06, 3, 0.03, 0.02);

  /** Of air, from EN 673's 1.232 kg/m³ at 10 °C. */
  private static double density(double celsius) {
    return 1.232 * 283.15 / (celsius + 273.15);
  }

  /** From a separate script that marches the air up in 2000 steps and bisects on the speed. */
  @Test
  void meetsAStepwiseIntegration() {
    VentilatedGap.Flow flow = GAP.flow(50, 30, 0);
    assertEquals(0.39419, flow.speed(), 1e-4);
    assertEquals(5.7451, flow.convection(), 1e-3);
    assertEquals(16.720, flow.meanAir(), 2e-3);
    assertEquals(27.970, flow.leavingAir(), 2e-3);
    assertEquals(267.49, flow.carried(), 0.03);
  }

  @ParameterizedTest
  @CsvSource({"50, 30, 0", "90, 20, 35", "-14, -12, -10"})
  void theAirCarriesWhatTheFacesGiveOff(double one, double other, double entering) {
    VentilatedGap.Flow flow = GAP.flow(one, other, entering);
    assertEquals(flow.convection() * (one + other - 2 * flow.meanAir()), flow.carried(), 1e-9);
  }

  /** EN 673, eqs. (5) to (8): Gr = 9.81 · 0.06³ · 20 · 1.232² / (313.15 · 1.761e-5²). */
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 0.03", "0.03, 0"})
  void aClosedOpeningMakesAClosedGap(double inlet, double outlet) {
    double grashof = 9.81 * Math.pow(0.06, 3) * 20 * Math.pow(1.232 / 1.761e-5, 2) / 313.15;
    double closed = 0.035 * Math.pow(grashof * 1.761e-5 * 1008 / 0.02496, 0.38) * 0.02496 / 0.06;
    VentilatedGap.Flow flow = new VentilatedGap(0.06, 3, inlet, outlet).flow(50, 30, 0);
    assertEquals(0, flow.carried(), 0);
    assertEquals(40, flow.meanAir(), 1e-12);
    assertEquals(closed, flow.convection() / 2, 1e-9); // face to air to face, in series
  }

  @Test
  void aChinkIsAlmostClosed() {
    VentilatedGap.Flow flow = new VentilatedGap(0.06, 3, 1e-6, 1e-6).flow(50, 30, 0);
    assertEquals(40, flow.meanAir(), 0.01);
    assertEquals(0, flow.carried(), 0.05);
  }

  /** The air takes the faces' temperature at once, and friction alone holds it back. */
  @Test
  void aNarrowGapHasPoiseuilleFlow() {
    double speed = 9.81 * (density(0) - density(40)) * 0.002 * 0.002 / (12 * 1.761e-5);
    VentilatedGap.Flow flow = new VentilatedGap(0.002, 3, 0.002, 0.002).flow(40, 40, 0);
    assertEquals(speed, flow.speed(), 0.002 * speed);
    assertEquals(40, flow.leavingAir(), 1e-6);
  }

  /** The air barely warms, and its inertia alone holds it back. */
  @Test
  void aWideGapHasTheDraughtOfAChimney() {
    VentilatedGap.Flow flow = new VentilatedGap(2, 1, 2, 2).flow(40, 40, 0);
    assertEquals(0, flow.meanAir(), 0.2);
    double speed = Math.sqrt(2 * 9.81 * flow.meanAir() / 273.15 / (1 + 2 * 4.0 / 9));
    assertEquals(speed, flow.speed(), 0.002 * speed);
  }

  @Test
  void atNightColdFacesCoolTheAir() {
    VentilatedGap.Flow flow = GAP.flow(-14, -12, -10);
    assertTrue(flow.speed() > 0 && flow.carried() < 0);
    assertTrue(
        -13 < flow.leavingAir() && flow.leavingAir() < flow.meanAir() && flow.meanAir() < -10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-14, -1e-9})
  void airAsWarmAsTheFacesStandsStill(double excess) {
    VentilatedGap.Flow flow = GAP.flow(5 + excess, 5 + excess, 5);
    assertEquals(0, flow.speed(), 1e-6);
    assertEquals(5, flow.leavingAir(), 1e-6);
  }

  @Test
  void anOpeningWiderThanTheGapIsRefused() {
    assertThrows(CalculationException.class, () -> new VentilatedGap(0.04, 3, 0.05, 0.04));
  }
}
