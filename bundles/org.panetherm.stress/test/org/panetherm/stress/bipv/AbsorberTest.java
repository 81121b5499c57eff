package org.panetherm.stress.bipv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Fixtures;
import org.panetherm.stress.messages.StressErrorText;

/** Where cells and films lie. */
class AbsorberTest {
  private static Absorber cells(int columns, double margin) {
    return new Absorber.Cells(columns, 2, 0.15, 0.15, margin, 0.02, 0.00018, Fixtures.GLASS);
  }

  @Test
  void theOuterCellsTouchTheMarginsAndTheGapsAreEqual() {
    assertArrayEquals(
        new double[] {0.03, 0.18, 0.225, 0.375, 0.42, 0.57}, cells(3, 0.03).bounds(0, 0.6), 1e-12);
  }

  @Test
  void aSingleColumnLiesInTheMiddle() {
    assertArrayEquals(new double[] {0.225, 0.375}, cells(1, 0.03).bounds(0, 0.6), 1e-12);
  }

  @Test
  void cellsMayFillTheModule() {
    assertEquals(0.6, cells(4, 0).bounds(0, 0.6)[7], 1e-12);
  }

  @Test
  void cellsThatDoNotFitAreRefusedWithTheRoomTheyNeed() {
    var error = assertThrows(CalculationException.class, () -> cells(4, 0.01).bounds(0, 0.6));
    assertEquals(StressErrorText.CELLS_TOO_WIDE.of(4, 150, 10, 620, 600), error.text());
  }

  @Test
  void marginsThatMeetLeaveNoFilm() {
    assertThrows(
        CalculationException.class,
        () -> new Absorber.ThinFilm(0.01, 0.2, 0, false).bounds(1, 0.4));
  }
}
