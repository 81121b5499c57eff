package org.panetherm.fem.heat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.fem.Meshes;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;

/** Expected values are closed forms. */
class ConductionTest {
  private static final double[] NONE = {};

  /** Resistances of 0.1, 0.5 and 0.2 m²·K/W in a row pass 25 W/m² under 20 K. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDistortedPatchMeetsALinearField(int dimension) {
    Grid grid = Meshes.unit(dimension, 4);
    Mesh mesh = Meshes.distorted(grid, 1);
    var conduction = new Conduction(mesh);
    List<Face> warm = Meshes.side(grid, 0, false);
    SparseMatrix conductance = conduction.conductance(cell -> 2);
    conductance.add(1, conduction.exchange(warm, face -> 10));
    conductance.add(1, conduction.exchange(Meshes.side(grid, 0, true), face -> 5));
    double[] found = settle(mesh, conductance, conduction.flux(warm, face -> 10 * 20));
    assertArrayEquals(
        Arrays.stream(mesh.coordinates()[0]).map(x -> 17.5 - 12.5 * x).toArray(), found, 1e-9);
  }

  /** T = q / h + q (1 - x²) / 2k, which linear elements meet at their nodes. */
  @Test
  void aSourceGivesAParabola() {
    var grid = new Grid(new Axis(0, 0.1, 0.35, 0.5, 1));
    var conduction = new Conduction(grid.mesh());
    SparseMatrix conductance = conduction.conductance(cell -> 2);
    conductance.add(1, conduction.exchange(Meshes.side(grid, 0, true), face -> 5));
    double[] found = settle(grid.mesh(), conductance, conduction.source(cell -> 40));
    assertArrayEquals(
        Arrays.stream(grid.axis(0).lines()).map(x -> 8 + 10 * (1 - x * x)).toArray(), found, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aDistortedPatchKeepsItsHeatCapacity(int dimension) {
    Mesh mesh = Meshes.distorted(Meshes.unit(dimension, 4), 2);
    double[] ones = new double[mesh.nodeCount()];
    Arrays.fill(ones, 1);
    assertEquals(7, Vectors.dot(ones, new Conduction(mesh).capacity(cell -> 7).times(ones)), 1e-12);
  }

  private static double[] settle(Mesh mesh, SparseMatrix conductance, double[] load) {
    var system =
        new ThermalSystem(mesh, conductance, conductance.blank(), List.of(), List.of(load));
    var model = new FullModel(system, NONE, Double.POSITIVE_INFINITY, Meshes.GO_ON);
    return model.temperatures(model.settle(NONE, new double[] {1}));
  }
}
