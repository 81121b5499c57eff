package org.panetherm.stress.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Areas by elementary geometry. */
class PolygonTest {
  /** A square of 3 with a slot of 1 by 2, open at the top. */
  private static final Polygon U = Polygon.of(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3);

  @Test
  void hasTheSameAreaInEitherSense() {
    assertEquals(7, U.area(), 1e-12);
    assertEquals(7, U.mirrored(1, 10).area(), 1e-12);
  }

  @Test
  void doesNotContainItsSlot() {
    assertTrue(U.contains(0.5, 1));
    assertTrue(U.contains(2.5, 2));
    assertFalse(U.contains(1.5, 2));
    assertFalse(U.contains(-1, 1));
  }

  @Test
  void isClippedToSeparatePartsOrToNothing() {
    assertEquals(2, U.within(-1, 2, 4, 4).area(), 1e-12);
    assertEquals(0, U.within(1.2, 1.2, 1.8, 2).area(), 1e-12);
    assertEquals(0, U.within(5, 5, 6, 6).area());
    assertEquals(3.5, Polygon.of(0, 0, 3, 0, 0, 3).within(0, 0, 2, 2).area(), 1e-12);
  }
}
