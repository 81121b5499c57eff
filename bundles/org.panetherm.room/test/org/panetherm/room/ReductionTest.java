package org.panetherm.room;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Layer;
import org.panetherm.room.wall.Storage;

/** Expected values are closed forms. Rouvel's reduced rooms are met in the validation bundle. */
class ReductionTest {
  @Test
  void aThinSlabHasASixthOfItsResistanceAndHalfItsCapacity() {
    // The limit of a12 / (a22 - 1) for slow change. The foil would drown in rounding.
    for (double thickness : new double[] {0.01, 0.00005}) {
      var layers = List.of(new Layer(thickness, 50, 7800, 480));
      Storage inner = Storage.of(new Element.Interior(1, 2.7, layers));
      assertEquals(1, inner.resistance() / (thickness / 50 / 6), 1e-4);
      assertEquals(1, inner.capacity() / (thickness * 7800 * 480 / 2), 1e-4);
      // From one side, with x = ω·R·C: (R·x²/30) / (ω · R/6 · R·x/3) = 0.6 C.
      Storage outer = Storage.of(new Element.Exterior(1, 2.7, layers));
      assertEquals(0.6, outer.capacity() / (thickness * 7800 * 480), 1e-4);
    }
  }

  @Test
  void twoHalvesOfAWallAreThatWall() {
    var half = new Element.Interior(30, 2.7, Rooms.CONCRETE);
    Network.Side whole = Rooms.OFFICE.network().interior();
    Network.Side halves = new Room(List.of(half, half, Rooms.OUTER)).network().interior();
    assertEquals(whole.resistance(), halves.resistance(), 1e-12);
    assertEquals(whole.capacity(), halves.capacity(), 1e-3);
  }

  @Test
  void theRestNeverFallsBelowTheOuterSurface() {
    // Eq. (28a) under its corrected condition: with 8 m² inside, little resistance is left over.
    var slab = new Element.Exterior(10, 2.7, List.of(new Layer(0.04, 2, 2400, 1000)));
    var room = new Room(List.of(new Element.Interior(8, 2.7, Rooms.CONCRETE), slab));
    Network network = room.network();
    assertEquals(1 / 250.0, network.rest(), 1e-15);
    double total = (1 / 7.7 + 0.02 + 0.04) / 10;
    assertEquals(total - 1 / 250.0 - 1 / (27 + 40.0), network.exterior().resistance(), 1e-15);
    assertEquals(List.of(), room.warningTexts());
  }

  @Test
  void roomsBeyondTheModelAreNamed() {
    assertTrue(
        new Room(List.of(Rooms.INNER)).warningTexts().get(0).has(RoomWarningText.ONE_CAPACITY));
    var glasshouse = new Room(List.of(Rooms.INNER, new Element.Opening(200, 2.7, 5.7)));
    assertTrue(glasshouse.warningTexts().get(0).has(RoomWarningText.LITTLE_INTERIOR));
  }

  @Test
  void impossibleElementsAreRefused() {
    assertThrows(
        RoomException.class, () -> new Room(List.of(Rooms.INNER, new Element.Opening(1, 2.7, 6))));
    assertThrows(RoomException.class, () -> new Element.Interior(1, 2.7, List.of()));
    assertThrows(RoomException.class, () -> new Layer(Double.NaN, 1, 1, 1));
    assertThrows(RoomException.class, () -> new Room(List.of(new Element.Opening(1, 2.7, 1))));
  }
}
