package org.panetherm.fem.heat;

import java.util.Arrays;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.Vectors;

/**
 * Integrates multilinear shape functions over a cell or a face, with two Gauss points along each
 * axis. It belongs to one thread.
 */
final class LinearElement {
  private static final double GAUSS = 1 / Math.sqrt(3);

  private final double[][] coordinates;
  private final int dimension;
  private final int corners;

  /** By point and corner. */
  private final double[][] shape;

  /** By point, local axis and corner. */
  private final double[][][] slope;

  private final double[][] tangent;
  private final double[][] gradient;

  /**
   * The matrices of a unit box, which only need scaling for any other: its mass, and its stiffness
   * along each axis.
   */
  private final double[] unitMass;

  private final double[][] unitStiffness;
  private final double[] sides;

  /** For elements of a dimension, which may be lower than that of the mesh. */
  LinearElement(Mesh mesh, int dimension) {
    coordinates = mesh.coordinates();
    this.dimension = dimension;
    corners = 1 << dimension;
    shape = new double[corners][corners];
    slope = new double[corners][dimension][corners];
    tangent = new double[dimension][coordinates.length];
    gradient = new double[dimension][corners];
    unitMass = new double[corners * corners];
    unitStiffness = new double[dimension][corners * corners];
    sides = new double[dimension];
    for (int point = 0; point < corners; point++) {
      for (int corner = 0; corner < corners; corner++) {
        shape[point][corner] = 1;
        for (int a = 0; a < dimension; a++) {
          shape[point][corner] *= factor(point, corner, a);
        }
        for (int a = 0; a < dimension; a++) {
          slope[point][a][corner] =
              shape[point][corner] / factor(point, corner, a) * ((corner >> a & 1) - 0.5);
        }
      }
      addSquare(unitMass, 1.0 / corners, shape[point]);
      // The local coordinates span 2, the unit box 1.
      for (int a = 0; a < dimension; a++) {
        addSquare(unitStiffness[a], 4.0 / corners, slope[point][a]);
      }
    }
  }

  /**
   * If the element is a box along the coordinate axes, notes its sides in {@link #sides} and
   * returns its size; else 0.
   */
  private double boxMeasure(int[] nodes) {
    double measure = 1;
    Arrays.fill(sides, 0);
    for (double[] along : coordinates) {
      int moving = 0;
      for (int a = 0; a < dimension; a++) {
        if (along[nodes[1 << a]] != along[nodes[0]]) {
          if (moving != 0 || sides[a] != 0) {
            return 0;
          }
          moving = 1 << a;
          sides[a] = Math.abs(along[nodes[moving]] - along[nodes[0]]);
          measure *= sides[a];
        }
      }
      for (int corner = 0; corner < corners; corner++) {
        if (along[nodes[corner]] != along[nodes[corner & moving]]) {
          return 0;
        }
      }
    }
    return measure;
  }

  private static double factor(int point, int corner, int axis) {
    return (((point ^ corner) >> axis & 1) == 0 ? 1 + GAUSS : 1 - GAUSS) / 2;
  }

  /** The integrals of N_i N_j, row by row. */
  double[] mass(int[] nodes) {
    double[] matrix = new double[corners * corners];
    double box = boxMeasure(nodes);
    if (box > 0) {
      Vectors.add(matrix, box, unitMass);
      return matrix;
    }
    for (int point = 0; point < corners; point++) {
      addSquare(matrix, orthogonalise(nodes, point), shape[point]);
    }
    return matrix;
  }

  /** The integrals of grad N_i · grad N_j, row by row. */
  double[] stiffness(int[] nodes) {
    double[] matrix = new double[corners * corners];
    double box = boxMeasure(nodes);
    if (box > 0) {
      for (int a = 0; a < dimension; a++) {
        Vectors.add(matrix, box / (sides[a] * sides[a]), unitStiffness[a]);
      }
      return matrix;
    }
    for (int point = 0; point < corners; point++) {
      double measure = orthogonalise(nodes, point);
      for (double[] component : gradient) {
        addSquare(matrix, measure, component);
      }
    }
    return matrix;
  }

  private void addSquare(double[] matrix, double weight, double[] vector) {
    for (int i = 0; i < corners; i++) {
      for (int j = 0; j < corners; j++) {
        matrix[i * corners + j] += weight * vector[i] * vector[j];
      }
    }
  }

  /**
   * Turns the tangents at a point into an orthonormal frame, and the slopes with them into
   * gradients in that frame. Returns the length, area or volume that the point stands for. Unlike
   * inverting the Jacobian, this serves cells and faces alike.
   */
  private double orthogonalise(int[] nodes, int point) {
    double measure = 1;
    for (int a = 0; a < dimension; a++) {
      for (int x = 0; x < coordinates.length; x++) {
        double sum = 0;
        for (int corner = 0; corner < corners; corner++) {
          sum += slope[point][a][corner] * coordinates[x][nodes[corner]];
        }
        tangent[a][x] = sum;
      }
      System.arraycopy(slope[point][a], 0, gradient[a], 0, corners);
      for (int b = 0; b < a; b++) {
        double overlap = Vectors.dot(tangent[a], tangent[b]);
        Vectors.add(tangent[a], -overlap, tangent[b]);
        Vectors.add(gradient[a], -overlap, gradient[b]);
      }
      double length = Math.sqrt(Vectors.dot(tangent[a], tangent[a]));
      Vectors.scale(tangent[a], 1 / length);
      Vectors.scale(gradient[a], 1 / length);
      measure *= length;
    }
    return measure;
  }
}
