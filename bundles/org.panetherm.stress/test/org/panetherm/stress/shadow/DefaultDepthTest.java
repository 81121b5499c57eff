package org.panetherm.stress.shadow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultDepthTest {
  /** The Thermobruch report, 16.11.1, but half the pane at most. */
  @ParameterizedTest
  @CsvSource({
    "1, 2, 0.2",
    "6, 3.2, 0.6",
    "3, 0.5, 0.25",
    "5, 0.699, 0.3495",
    "5, 0.7, 0.35",
    "5, 0.51, 0.255",
    "3, 0.25, 0.125"
  })
  void leavesGlassInTheSun(double width, double height, double depth) {
    assertEquals(depth, Shadow.of(Shadow.Shape.HORIZONTAL).depthOn(width, height), 1e-12);
  }
}
