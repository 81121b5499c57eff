package org.panetherm.climate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacingTest {
  @Test
  void neighboursWrapAroundNorth() {
    assertEquals(List.of(Facing.S, Facing.SW), new Facing(200).neighbours());
    assertEquals(List.of(Facing.NW, Facing.N), new Facing(350).neighbours());
    assertEquals(List.of(Facing.N), new Facing(360).neighbours());
  }

  @Test
  void convertedAngleStillMeetsOneOfTheEight() {
    assertEquals(Facing.SE, new Facing(135 - 1e-12));
    assertEquals(Facing.N, new Facing(-1e-12));
  }

  @Test
  void labelsByNameOrAngle() {
    assertEquals("SW", new Facing(225).label());
    assertEquals("200°", new Facing(200).label());
  }

  @ParameterizedTest
  @CsvSource({"-1", "361", "NaN"})
  void refusesAnAngleOffTheCompass(double azimuth) {
    assertThrows(ClimateException.class, () -> new Facing(azimuth));
  }
}
