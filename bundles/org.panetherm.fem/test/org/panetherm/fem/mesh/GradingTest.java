package org.panetherm.fem.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradingTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.8, 2.3, 3.5})
  void cellsGrowFromAFocusUpToTheLargestSize(double growth) {
    Axis axis = new Grading(0, 2, growth, 0.2).refine(0, 0.002).axis();
    assertEquals(0.002, axis.width(0), 0.0004);
    for (int cell = 1; cell < axis.cells(); cell++) {
      double ratio = axis.width(cell) / axis.width(cell - 1);
      assertTrue(ratio > 0.999 && ratio < 1.05 * growth, "ratio " + ratio);
    }
    assertEquals(0.2, axis.width(axis.cells() - 1), 0.02);
  }

  @Test
  void holdsEachDemandedLineOnce() {
    Axis axis =
        new Grading(0, 1, 2, 10)
            .through(0.3)
            .through(0.3 + 1e-9)
            .through(0.305, 0.01)
            .through(-1)
            .through(1)
            .through(0.7)
            .axis();
    assertArrayEquals(new double[] {0, 0.3, 0.7, 1}, axis.lines());
  }

  @Test
  void symmetricDemandsGiveASymmetricAxis() {
    Axis axis = new Grading(0, 1, 2, 0.2).refine(0, 0.005).refine(1, 0.005).axis();
    for (int line = 0; line <= axis.cells(); line++) {
      assertEquals(1 - axis.line(axis.cells() - line), axis.line(line), 1e-3);
    }
  }

  @Test
  void dividingKeepsTheLines() {
    assertArrayEquals(new double[] {0, 0.5, 1, 2.5, 4}, new Axis(0, 1, 4).divided(2).lines());
  }

  @Test
  void refusesCellsWithoutSize() {
    assertThrows(IllegalArgumentException.class, () -> new Grading(0, 1, 2, 1).refine(0, 0));
    assertThrows(IllegalArgumentException.class, () -> new Axis(0, 1, 1));
  }
}
