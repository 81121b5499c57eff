package org.panetherm.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.glazing.UValue;
import org.panetherm.stress.messages.MethodRemarkText;

/** Expected values follow from the equations of the Thermobruch report, section 2.2. */
class NfDtu39Test {
  /**
   * Section 2.2.2: 10 % and at least 75 W/m². Eq. (2-6) gives (320 + 3.2 I) / 116 for this unit.
   */
  @ParameterizedTest
  @CsvSource({"1000, 100", "400, 75", "50, 50"})
  void shadowGetsAtLeast75WattsButNoMoreThanTheSun(double sun, double shade) {
    CaseResult result =
        Fixtures.solve(
            NfDtu39.STEADY, Fixtures.DOUBLE, Fixtures.fixedGaps(2), Fixtures.steady(sun, 0));
    assertEquals(
        (320 + 3.2 * shade) / 116, Fixtures.value(result, 0, Measure.ZONE3_TEMPERATURE), 1e-9);
  }

  @Test
  void edgeIsTheMeanOfTheShadedPanes() {
    // In 116ths of a degree: shaded 640 and 2100, so edges of 1370; sunlit 3520 and 3720.
    CaseResult result =
        Fixtures.solve(
            NfDtu39.STEADY, Fixtures.DOUBLE, Fixtures.fixedGaps(2), Fixtures.steady(1000, 0));
    assertEquals(1370 / 116.0, Fixtures.value(result, 0, Measure.ZONE1_TEMPERATURE), 1e-9);
    assertEquals((3520 - 640) / 116.0, result.panes().get(0).temperatureDifference(), 1e-9);
    assertEquals(0.63e6 * (3720 - 1370) / 116, result.panes().get(1).edgeStress(), 1e-3);
  }

  @Test
  void edgesOfATripleUnitFollowTheShadedPanesBesideThem() {
    // Table 17-10, south: shaded panes of -9.6, 6.7 and 18.6 °C.
    MethodResult all =
        Fixtures.calculate(
            NfDtu39.STEADY, Fixtures.TRIPLE, Conditions.DRAFT, Fixtures.steady(946.6, -12.5));
    double[] edges = {-1.45, 5.6, 12.65};
    for (int i = 0; i < 3; i++) {
      assertEquals(edges[i], Fixtures.value(all.cases().get(0), i, Measure.ZONE1_TEMPERATURE), 0.1);
    }
    assertTrue(Fixtures.mentions(all.assumptionTexts(), MethodRemarkText.NF_MIDDLE_PANE));
  }

  @Test
  void warmerEdgeDoesNotCount() {
    CaseResult night =
        Fixtures.solve(
            NfDtu39.STEADY, Fixtures.DOUBLE, Fixtures.fixedGaps(2), Fixtures.steady(0, 0));
    assertEquals(0, night.panes().get(0).edgeStress(), 1e-3); // eq. (2-8)
  }

  @Test
  void simplifiedRouteMeetsItsClosedFormulas() {
    double ht = 1 / (1 / UValue.declared(Fixtures.DOUBLE).value() - 1 / 25.0 - 1 / 7.7);
    double outer = 10.5 * -5 + 0.3 * 800;
    double inner = 7.7 * 20 + 0.1 * 800;
    double divisor = (7.7 + ht) * (10.5 + ht) - ht * ht;
    CaseResult result =
        Fixtures.solve(
            NfDtu39.SIMPLIFIED, Fixtures.DOUBLE, Conditions.DRAFT, Fixtures.steady(800, -5));
    assertEquals(
        (7.7 * 20 + 10.5 * -5) / 18.2,
        Fixtures.value(result, 0, Measure.ZONE1_TEMPERATURE),
        1e-9); // eq. (2-5)
    assertEquals(
        (ht * inner + (7.7 + ht) * outer) / divisor,
        Fixtures.value(result, 0, Measure.ZONE2_TEMPERATURE),
        1e-9); // eq. (2-6)
    assertEquals(
        (ht * outer + (10.5 + ht) * inner) / divisor,
        Fixtures.value(result, 1, Measure.ZONE2_TEMPERATURE),
        1e-9); // eq. (2-7)
  }

  @Test
  void saysWhatIsLeftOutAndWhatIsExtended() {
    MethodResult result =
        Fixtures.calculate(
            NfDtu39.SIMPLIFIED, Fixtures.TRIPLE, Conditions.DRAFT, Fixtures.steady(800, 0));
    assertTrue(Fixtures.mentions(result.assumptionTexts(), MethodRemarkText.NF_LEFT_OUT));
    assertTrue(Fixtures.mentions(result.warningTexts(), MethodRemarkText.NF_BEYOND_TWO_PANES));
  }
}
