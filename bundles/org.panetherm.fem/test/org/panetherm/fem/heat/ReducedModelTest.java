package org.panetherm.fem.heat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.fem.Meshes;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * A strip of glass that ends in wood. Its inputs are the sun, the front air, and h times the rear
 * air.
 */
class ReducedModelTest {
  private static final double[] TYPICAL = {1.5};
  private final ThermalSystem system = strip();
  private final HeatModel reduced = new ReducedModel(system, TYPICAL, 3000, 4, Meshes.GO_ON);
  private final HeatModel full = new FullModel(system, TYPICAL, 600, Meshes.GO_ON);

  private static ThermalSystem strip() {
    var grid = new Grid(Meshes.even(0, 0.2, 40), Meshes.even(0, 0.01, 4));
    var conduction = new Conduction(grid.mesh());
    List<Face> front = Meshes.side(grid, 1, false);
    List<Face> rear = Meshes.side(grid, 1, true);
    IntPredicate wood = cell -> grid.centre(cell, 0) < 0.03;
    SparseMatrix conductance = conduction.conductance(cell -> wood.test(cell) ? 0.13 : 1);
    conductance.add(1, conduction.exchange(front, face -> 10));
    return new ThermalSystem(
        grid.mesh(),
        conductance,
        conduction.capacity(cell -> wood.test(cell) ? 0.8e6 : 1.8e6),
        List.of(conduction.exchange(rear, face -> 1)),
        List.of(
            conduction.flux(front, face -> wood.test(face.cell()) ? 0 : 0.3),
            conduction.flux(front, face -> 10),
            conduction.flux(rear, face -> 1)));
  }

  /**
   * 0.05 K is 0.03 MPa in glass. A coefficient five times off the typical one needs more blocks for
   * it.
   */
  @ParameterizedTest
  @CsvSource({"1.5, 4", "0.3, 16", "8, 16"})
  void followsTheFullModelThroughADay(double h, int blocks) {
    var model = new ReducedModel(system, TYPICAL, 3000, blocks, Meshes.GO_ON);
    double[] night = {0, -5, 20 * h};
    double[] few = model.settle(new double[] {h}, night);
    double[] all = full.settle(new double[] {h}, night);
    for (int step = 1; step <= 60; step++) {
      assertArrayEquals(full.temperatures(all), model.temperatures(few), 0.05);
      double sun = Math.sin(Math.PI * step / 60);
      double[] coefficients = {h * (1 + sun / 2)};
      double[] inputs = {900 * sun, -5 + 10 * sun, 20 * coefficients[0]};
      few = model.advance(few, 600, coefficients, inputs);
      all = full.advance(all, 600, coefficients, inputs);
    }
  }

  @Test
  void meetsAUniformTemperatureExactly() {
    for (double found :
        reduced.temperatures(reduced.settle(new double[] {4}, new double[] {0, 300, 4 * 300}))) {
      assertEquals(300, found, 1e-7);
    }
  }

  @Test
  void observesWhatItsTemperaturesShow() {
    double[] state = reduced.settle(TYPICAL, new double[] {800, 0, 30});
    UnaryOperator<double[]> probe = nodal -> new double[] {nodal[3] - 2 * nodal[100]};
    assertArrayEquals(
        probe.apply(reduced.temperatures(state)), reduced.observe(probe).apply(state), 1e-9);
  }
}
