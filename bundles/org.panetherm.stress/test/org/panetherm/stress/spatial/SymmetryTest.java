package org.panetherm.stress.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.stress.spatial.Windows.HORIZONTAL;
import static org.panetherm.stress.spatial.Windows.SINGLE;
import static org.panetherm.stress.spatial.Windows.WINTER;
import static org.panetherm.stress.spatial.Windows.draft;
import static org.panetherm.stress.spatial.Windows.panes;
import static org.panetherm.stress.spatial.Windows.polygon;
import static org.panetherm.stress.spatial.Windows.solve;
import static org.panetherm.stress.spatial.Windows.window;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;

/** The same window, calculated in two ways. Meshes differ between them, so 1 % is allowed. */
class SymmetryTest {
  private static final List<StressMethod> METHODS =
      List.of(FiniteElements.STEADY_2D, FiniteElements.STEADY_3D);

  private static PaneStress pane(StressMethod method, Window window, Shadow shadow) {
    return solve(method, window, draft(shadow), WINTER).panes().get(0);
  }

  private static void assertSameStress(PaneStress expected, PaneStress found) {
    assertEquals(expected.edgeStress(), found.edgeStress(), 0.01 * expected.edgeStress());
  }

  @ParameterizedTest
  @EnumSource(names = {"HORIZONTAL", "VERTICAL", "L", "T", "DIAGONAL", "DOUBLE_DIAGONAL"})
  void aMirroredAndInvertedShapeGivesTheSameStress(Shape shape) {
    var image = new Shadow(shape, OptionalDouble.empty(), true, true, List.of());
    for (StressMethod method : METHODS) {
      assertSameStress(pane(method, SINGLE, Shadow.of(shape)), pane(method, SINGLE, image));
    }
  }

  @Test
  void theWholeWindowUnderABarelyAsymmetricPolygonMeetsItsHalf() {
    Shadow tilted = polygon(0, 1.8, 1, 1.80001, 1, 2, 0, 2);
    for (StressMethod method : METHODS) {
      assertSameStress(pane(method, SINGLE, HORIZONTAL), pane(method, SINGLE, tilted));
    }
  }

  @Test
  void theWholeWindowUnderASpeckOfShadeMeetsItsQuarter() {
    Shadow speck = polygon(0.3, 0.7, 0.301, 0.7, 0.301, 0.701, 0.3, 0.701);
    assertSameStress(
        pane(FiniteElements.STEADY_3D, SINGLE, Shadow.of(Shape.NONE)),
        pane(FiniteElements.STEADY_3D, SINGLE, speck));
  }

  @Test
  void aLyingWindowMeetsAnUprightOne() {
    for (StressMethod method : METHODS) {
      assertSameStress(
          pane(method, SINGLE, HORIZONTAL),
          pane(method, window(panes(1), 2, 1), Shadow.of(Shape.VERTICAL)));
    }
  }
}
