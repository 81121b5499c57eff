package org.panetherm.stress.shadow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shadow.Shape;

/** Areas follow from the definitions in docs/methods/finite-elements.md. */
class ShadowTest {
  @ParameterizedTest
  @CsvSource({
    "NONE, 1, 2, 0, true, true",
    "HORIZONTAL, 1, 1, 0.2, true, false",
    "HORIZONTAL, 6, 3, 3.6, true, false",
    "HORIZONTAL, 6, 0.5, 1.5, true, false",
    "VERTICAL, 1, 3, 0.9, false, true",
    "L, 1, 2, 0.56, false, false",
    "T, 1, 2, 0.56, true, false",
    "DIAGONAL, 1, 2, 0.25, false, false",
    "DOUBLE_DIAGONAL, 1, 2, 0.5, true, false",
    "DOUBLE_DIAGONAL, 2, 1, 0.5, false, true"
  })
  void hasItsAreaAndSymmetry(
      Shape shape, double width, double height, double area, boolean leftRight, boolean topBottom) {
    Shade shade = Shadow.of(shape).on(width, height);
    assertEquals(area, shade.share(0, 0, width, height) * width * height, 1e-9);
    assertEquals(leftRight, shade.isSymmetric(0));
    assertEquals(topBottom, shade.isSymmetric(1));
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 0.1, 1.9",
    "true, false, 0.9, 1.9",
    "false, true, 0.1, 0.1",
    "true, true, 0.9, 0.1"
  })
  void aDiagonalLiesInOneCorner(boolean mirrored, boolean inverted, double x, double y) {
    Shade shade =
        new Shadow(Shape.DIAGONAL, OptionalDouble.empty(), mirrored, inverted, List.of()).on(1, 2);
    assertTrue(shade.covers(new Point(x, y)));
    assertFalse(shade.covers(new Point(1 - x, y)));
    assertFalse(shade.covers(new Point(x, 2 - y)));
  }

  @Test
  void theFrameIsShadedLikeTheGlassBesideIt() {
    Shade shade = Shadow.of(Shape.HORIZONTAL).on(1, 2);
    assertEquals(1, shade.share(-0.09, 2.01, -0.01, 2.09));
    assertEquals(0.5, shade.share(1.01, 1.7, 1.09, 1.9), 1e-6);
    assertEquals(0, shade.share(0.4, -0.09, 0.6, -0.01));
  }

  @Test
  void aBarelyAsymmetricShadeIsNotSymmetric() {
    assertFalse(new Shade(1, 2, List.of(Polygon.of(0, 1.8, 1, 1.8001, 1, 2, 0, 2))).isSymmetric(0));
  }

  @Test
  void oppositeSidesOfTheSameBordersAreNotSymmetric() {
    assertFalse(new Shade(1, 2, List.of(Polygon.rectangle(0, 0, 0.5, 2))).isSymmetric(0));
    assertFalse(
        new Shade(2, 2, List.of(Polygon.rectangle(0, 0, 1, 1), Polygon.rectangle(1, 1, 2, 2)))
            .isSymmetric(0));
  }
}
