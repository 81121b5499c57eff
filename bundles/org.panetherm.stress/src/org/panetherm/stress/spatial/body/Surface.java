package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.triangle.TriangleMesh;

/**
 * A face of a body that takes heat at numbered points. All surfaces of a body share that numbering,
 * so that one array says how much sun each point gets.
 */
public final class Surface {
  /**
   * The part that lies on one element.
   *
   * @param values by point: the weight of each unknown in the temperature there
   * @param areas by point, in m²
   */
  record Piece(int firstPoint, int[] unknowns, double[][] values, double[] areas) {}

  private final List<Piece> pieces = new ArrayList<>();

  void add(Piece piece) {
    pieces.add(piece);
  }

  /** Adds to a load a flux in W/m² at each point. */
  public void addFlux(double[] load, double[] flux) {
    for (Piece piece : pieces) {
      for (int q = 0; q < piece.areas.length; q++) {
        double heat = piece.areas[q] * flux[piece.firstPoint + q];
        double[] values = piece.values[q];
        for (int a = 0; a < values.length; a++) {
          load[piece.unknowns[a]] += heat * values[a];
        }
      }
    }
  }

  /** Fills in the temperature at each of its points. */
  public void read(double[] state, double[] temperatures) {
    for (Piece piece : pieces) {
      for (int q = 0; q < piece.areas.length; q++) {
        temperatures[piece.firstPoint + q] =
            TriangleMesh.blend(state, piece.unknowns, piece.values[q]);
      }
    }
  }

  /** The exchange of some surfaces, with a coefficient in W/(m²·K) at each point. */
  static SparseMatrix exchange(List<Surface> surfaces, int size, double[] coefficients) {
    List<Piece> active =
        surfaces.stream()
            .flatMap(surface -> surface.pieces.stream())
            .filter(
                piece ->
                    coefficients[piece.firstPoint] != 0 || coefficients[piece.firstPoint + 1] != 0)
            .toList();
    SparseMatrix matrix =
        SparseMatrix.coupling(size, active.stream().map(Piece::unknowns).toArray(int[][]::new));
    for (Piece piece : active) {
      int n = piece.unknowns.length;
      double[] element = new double[n * n];
      for (int q = 0; q < piece.areas.length; q++) {
        addSquare(element, piece.areas[q] * coefficients[piece.firstPoint + q], piece.values[q]);
      }
      matrix.add(piece.unknowns, 1, element);
    }
    return matrix;
  }

  /** Adds a multiple of v vᵀ. */
  static void addSquare(double[] matrix, double scale, double[] vector) {
    for (int a = 0; a < vector.length; a++) {
      double row = scale * vector[a];
      for (int b = 0; b < vector.length; b++) {
        matrix[a * vector.length + b] += row * vector[b];
      }
    }
  }
}
