package org.panetherm.fem.plate;

import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * Plane stress in a plate of one material under temperature fields, by nine-node elements. They
 * meet a linear field, which bends the plate freely, without any stress. Stresses are in K:
 * multiply them by E·α. The plate is factored once, and safe for several threads.
 */
public final class Plate {
  private static final double[] POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};
  private static final int SIZE = 2 * QuadraticElement.NODES;

  final Mesh mesh;
  final double poisson;
  final Unknowns unknowns;

  /** Each cell at its centre. */
  final QuadraticElement[] centres;

  /** By cell and corner: the forces from 1 K at that corner. */
  private final double[][][] forces;

  private final Cholesky factor;

  /**
   * Factors a plate.
   *
   * @param supports at least enough to keep the plate from moving and turning
   * @param checkpoint is run often, and may throw to end the work
   */
  public Plate(Mesh mesh, double poisson, List<Support> supports, Runnable checkpoint) {
    this.mesh = mesh;
    this.poisson = poisson;
    unknowns = new Unknowns(mesh, supports);
    forces = new double[mesh.cellCount()][4][SIZE];
    centres = new QuadraticElement[mesh.cellCount()];
    SparseMatrix stiffness = SparseMatrix.coupling(unknowns.count(), unknowns.ofCell);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      stiffness.add(unknowns.ofCell[cell], 1 / (1 - poisson * poisson), integrate(cell));
      centres[cell] = new QuadraticElement(mesh, cell, 0, 0);
    }
    factor = new Cholesky(stiffness, unknowns.coordinates, checkpoint);
  }

  /** Returns a cell's stiffness, and stores its forces. */
  private double[] integrate(int cell) {
    double[] matrix = new double[SIZE * SIZE];
    for (int point = 0; point < POINTS.length * POINTS.length; point++) {
      var at = new QuadraticElement(mesh, cell, POINTS[point % 3], POINTS[point / 3]);
      double weight = WEIGHTS[point % 3] * WEIGHTS[point / 3] * at.area;
      for (int a = 0; a < QuadraticElement.NODES; a++) {
        addRows(matrix, 2 * a * SIZE, weight * at.dx[a], weight * at.dy[a], at);
        for (int corner = 0; corner < 4; corner++) {
          double pressure = weight * at.corner[corner] / (1 - poisson);
          forces[cell][corner][2 * a] += pressure * at.dx[a];
          forces[cell][corner][2 * a + 1] += pressure * at.dy[a];
        }
      }
    }
    return matrix;
  }

  private void addRows(double[] matrix, int row, double dx, double dy, QuadraticElement at) {
    double shear = (1 - poisson) / 2;
    for (int b = 0; b < QuadraticElement.NODES; b++) {
      matrix[row + 2 * b] += dx * at.dx[b] + shear * dy * at.dy[b];
      matrix[row + 2 * b + 1] += poisson * dx * at.dy[b] + shear * dy * at.dx[b];
      matrix[row + SIZE + 2 * b] += poisson * dy * at.dx[b] + shear * dx * at.dy[b];
      matrix[row + SIZE + 2 * b + 1] += dy * at.dy[b] + shear * dx * at.dx[b];
    }
  }

  public PlateState solve(PlateTemperature field) {
    return new PlateState(this, field, factor.solve(load(field)));
  }

  /** Solves for several fields, on all cores. */
  public List<PlateState> solve(List<PlateTemperature> fields) {
    double[][] displacements =
        factor.solve(fields.parallelStream().map(this::load).toArray(double[][]::new));
    return IntStream.range(0, fields.size())
        .mapToObj(k -> new PlateState(this, fields.get(k), displacements[k]))
        .toList();
  }

  private double[] load(PlateTemperature field) {
    double[] load = new double[unknowns.count()];
    for (int cell = 0; cell < forces.length; cell++) {
      for (int corner = 0; corner < 4; corner++) {
        addLoad(load, unknowns.ofCell[cell], field.at(cell, corner), forces[cell][corner]);
      }
    }
    return load;
  }

  private static void addLoad(double[] load, int[] places, double temperature, double[] unit) {
    for (int i = 0; i < SIZE; i++) {
      if (places[i] >= 0) {
        load[places[i]] += temperature * unit[i];
      }
    }
  }
}
