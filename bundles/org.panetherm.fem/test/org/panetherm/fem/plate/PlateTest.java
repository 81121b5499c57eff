package org.panetherm.fem.plate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.fem.Meshes;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;

/** Stresses are in K, that is divided by E·α. */
class PlateTest {
  private static final List<Support> FREE =
      List.of(Support.point(0, 0, 0), Support.point(1, 0, 0), Support.point(1, 1, 0));

  private static PlateState solve(
      Mesh mesh, double poisson, List<Support> supports, DoubleBinaryOperator field) {
    return new Plate(mesh, poisson, supports, Meshes.GO_ON)
        .solve(PlateTemperature.nodal(mesh, Meshes.nodal(mesh, field)));
  }

  private static double[] components(Stress stress) {
    return new double[] {stress.xx(), stress.yy(), stress.xy()};
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "40, 0", "-15, 60"})
  void aUniformOrLinearFieldGivesNoStressInADistortedPatch(double slopeX, double slopeY) {
    Grid grid = Meshes.unit(2, 4);
    Mesh mesh = Meshes.distorted(grid, 1);
    PlateState state = solve(mesh, 0.2, FREE, (x, y) -> 50 + slopeX * x + slopeY * y);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      assertArrayEquals(new double[3], components(state.at(cell, 0.7, -0.4)), 1e-8);
    }
    for (EdgePoint point : EdgePoint.on(mesh, grid.boundary())) {
      assertEquals(0, state.alongEdge(point), 1e-8);
    }
  }

  /** Hooke's law: -T when held along one axis, -T / (1 - ν) when held along both. */
  @Test
  void aHeldAndDistortedPatchHasAUniformStress() {
    Mesh mesh = Meshes.distorted(Meshes.unit(2, 4), 2);
    List<Support> walls =
        List.of(
            Support.mirror(0, 0), Support.mirror(0, 1), Support.mirror(1, 0), Support.mirror(1, 1));
    PlateState one = solve(mesh, 0.2, walls.subList(0, 3), (x, y) -> 40);
    PlateState both = solve(mesh, 0.2, walls, (x, y) -> 40);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      assertArrayEquals(new double[] {-40, 0, 0}, components(one.atCentre(cell)), 1e-9);
      assertArrayEquals(new double[] {-50, -50, 0}, components(both.at(cell, -1, 0.3)), 1e-9);
    }
  }

  /**
   * Timoshenko and Goodier, Theory of Elasticity: far from the ends, T = T0 (1 - y²) gives 2 T0 / 3
   * - T.
   */
  @Test
  void aLongStripMeetsTheClosedForm() {
    var grid = new Grid(Meshes.even(0, 12, 25), Meshes.even(-1, 1, 40));
    DoubleBinaryOperator field = (x, y) -> 30 * (1 - y * y);
    PlateState state =
        solve(
            grid.mesh(),
            0.2,
            List.of(Support.point(0, 0, -1), Support.point(1, 0, -1), Support.point(1, 12, -1)),
            field);
    // Straight lines between the nodes lower the mean temperature by 0.0125 K.
    for (int row = 0; row < 40; row++) {
      double expected = 20 - field.applyAsDouble(6, grid.axis(1).centre(row));
      assertArrayEquals(
          new double[] {expected, 0, 0}, components(state.atCentre(grid.cell(12, row))), 0.02);
    }
    assertEquals(
        20,
        state.alongEdge(EdgePoint.at(grid.mesh(), new Face(grid.cell(12, 0), 1, false), 0)),
        0.02);
    assertEquals(
        20,
        state.alongEdge(EdgePoint.at(grid.mesh(), new Face(grid.cell(12, 39), 1, true), 0)),
        0.02);
  }

  /** Michell's theorem, on which one plate for every glass rests. */
  @Test
  void theStressOfAFreePlateDoesNotDependOnPoissonsRatio() {
    Grid grid = Meshes.unit(2, 20);
    DoubleBinaryOperator field = (x, y) -> 30 * Math.sin(Math.PI * x) * Math.sin(Math.PI * y * y);
    PlateState low = solve(grid.mesh(), 0, FREE, field);
    PlateState high = solve(grid.mesh(), 0.4, FREE, field);
    List<EdgePoint> edge = EdgePoint.on(grid.mesh(), grid.boundary());
    double[] expected = edge.stream().mapToDouble(low::alongEdge).toArray();
    double peak = Arrays.stream(expected).max().orElseThrow();
    assertTrue(peak > 10, "the field must cause stress");
    assertArrayEquals(expected, edge.stream().mapToDouble(high::alongEdge).toArray(), 0.005 * peak);
  }

  /** Mohr's circle, with its centre at 2 and a radius of 5. */
  @Test
  void findsTheLargestPrincipalStress() {
    assertEquals(7, new Stress(5, -1, 4).largestPrincipal(), 1e-12);
  }
}
