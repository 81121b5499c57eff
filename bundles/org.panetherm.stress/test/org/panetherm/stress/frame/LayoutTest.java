package org.panetherm.stress.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panetherm.stress.geometry.Polygon;

class LayoutTest {
  /** A cavity's area is a sum over its patches, whose order shows in a stress's last digits. */
  @Test
  void aRegionHasTheSameOrderInEveryRun() {
    assertEquals(stairs(), stairs());
  }

  private static List<Patch> stairs() {
    var layout =
        Slits.layout(
            IntStream.rangeClosed(1, 12)
                .mapToObj(i -> Polygon.rectangle(-0.005 * i, 0, -0.005 * (i - 1), 0.001 * i))
                .toList(),
            0.024);
    return List.copyOf(layout.flood(layout.outdoor(), patch -> true));
  }
}
