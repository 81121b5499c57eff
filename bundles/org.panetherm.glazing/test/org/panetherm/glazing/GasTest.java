package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panetherm.glazing.messages.GlazingErrorText;

class GasTest {
  @Test
  void mixesByVolume() {
    GasProperties mixed = Samples.ARGON_90.at(10); // EN 673:2011, eq. (9) and table 1
    assertEquals(1.6523, mixed.density(), 1e-12);
    assertEquals(2.1237e-5, mixed.viscosity(), 1e-15);
    assertEquals(0.017652, mixed.conductivity(), 1e-12);
    assertEquals(567.9, mixed.heatCapacity(), 1e-9);
  }

  @Test
  void refusesSharesThatDoNotFillTheGap() {
    var refusal =
        assertThrows(
            CalculationException.class,
            () -> Gas.mixture(List.of(new Gas.Share(Samples.ARGON, 0.9))));
    assertEquals(GlazingErrorText.GAS_SUM_WRONG.of(90), refusal.text());
  }

  @Test
  void isLinearWithinItsTable() {
    assertEquals((1.232 + 1.189) / 2, Samples.AIR.at(15).density(), 1e-12);
  }

  @Test
  void isAnIdealGasBeyondItsTable() {
    assertEquals(1.189 * 293.15 / 333.15, Samples.AIR.at(60).density(), 1e-12);
    assertEquals(0.02576 + 4 * 0.0008, Samples.AIR.at(60).conductivity(), 1e-12);
  }
}
