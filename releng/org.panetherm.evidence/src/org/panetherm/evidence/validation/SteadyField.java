package org.panetherm.evidence.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;

/** The steady temperatures of a body between surfaces, in °C. */
record SteadyField(Grid grid, List<Surface> surfaces, double[] temperatures) {
  /** In W/(m²·K): so large that a surface takes the temperature of its air. */
  static final double FIXED = 1e10;

  /** Faces that exchange heat with air. */
  record Surface(List<Face> faces, double coefficient, double air) {}

  static SteadyField solve(Grid grid, IntToDoubleFunction conductivity, List<Surface> surfaces) {
    var conduction = new Conduction(grid.mesh());
    SparseMatrix matrix = conduction.conductance(conductivity);
    double[] load = new double[matrix.size()];
    for (Surface surface : surfaces) {
      matrix.add(surface.coefficient, conduction.exchange(surface.faces, face -> 1));
      Vectors.add(load, surface.air, conduction.flux(surface.faces, face -> surface.coefficient));
    }
    return new SteadyField(
        grid, surfaces, new Cholesky(matrix, grid.mesh().coordinates(), () -> {}).solve(load));
  }

  static List<Face> side(Grid grid, int axis, boolean upper) {
    return grid.boundary().stream()
        .filter(face -> face.axis() == axis && face.upper() == upper)
        .toList();
  }

  double at(double... point) {
    return grid.valueAt(temperatures, point);
  }

  /** Into the body, in W, or W/m in two dimensions. */
  double heatFlow(int index) {
    Surface surface = surfaces.get(index);
    return Vectors.dot(
        new Conduction(grid.mesh()).flux(surface.faces, face -> surface.coefficient),
        Arrays.stream(temperatures).map(own -> surface.air - own).toArray());
  }

  DoubleSummaryStatistics range(int index) {
    return surfaces.get(index).faces.stream()
        .flatMapToInt(face -> Arrays.stream(grid.mesh().nodes(face)))
        .mapToDouble(node -> temperatures[node])
        .summaryStatistics();
  }
}
