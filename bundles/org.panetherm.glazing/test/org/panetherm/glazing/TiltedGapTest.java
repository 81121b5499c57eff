package org.panetherm.glazing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * EN 673:2011, 5.4, by hand: 16 mm of air between uncoated faces at 17.5 °C and 2.5 °C. Gr = 10419,
 * Pr = 0.7112, λ/s = 1.560 and h_r = 3.705 W/(m² K); Nu = A (Gr Pr)^n upward, and 1 downward.
 */
class TiltedGapTest {
  private static final Gap AIR = new Gap(0.016, Samples.AIR);

  @ParameterizedTest
  @CsvSource({"0, 1.939, 1", "22.5, 1.801, 1", "45, 1.584, 1", "90, 1.034, 1.034"})
  void convectionFollowsTheSlopeAndTheWayOfTheHeat(double tilt, double upward, double downward) {
    for (GapConductance gap :
        new GapConductance[] {
          GapConductance.tilted(AIR, 0.837, 0.837, GasModel.HELD_AT_10_C, tilt),
          GapConductance.stillAir(0.016, 0.837, 0.837, tilt)
        }) {
      assertEquals(3.705 + 1.56 * upward, gap.between(2.5, 17.5), 0.003);
      assertEquals(3.705 + 1.56 * downward, gap.between(17.5, 2.5), 0.003);
    }
  }
}
