package org.panetherm.fem.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dense part of a factor that belongs to one cut. Its unknowns are the border, which later cuts
 * eliminate, and then its own. Row i holds the columns 0 to i, and elimination runs from the last
 * row up, so every inner loop pairs equal indices and is vectorised.
 */
final class Front {
  private static final int PANEL = 32;
  private static final int PARALLEL_ROWS = 256;
  private static final int STRIPES = 8;

  /** A pivot that has shrunk to this share of its entry in the matrix is rounding. */
  private static final double LOST = 1e-12;

  final List<Front> sides;

  /** Ascending positions in the elimination order. */
  final int[] positions;

  final int border;
  private final double[][] rows;

  Front(List<Front> sides, int[] positions, int border) {
    this.sides = sides;
    this.positions = positions;
    this.border = border;
    rows = new double[positions.length][];
  }

  /** How many numbers the factor keeps here. */
  long entries() {
    return ((long) rows.length * (rows.length + 1) - (long) border * (border + 1)) / 2;
  }

  /** Gathers the matrix's own rows, and what the sides left over. */
  void assemble(SparseMatrix matrix, int[] order, int[] position) {
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 1];
    }
    for (int i = border; i < rows.length; i++) {
      int row = order[positions[i]];
      for (int at = matrix.rowStart[row]; at < matrix.rowStart[row + 1]; at++) {
        int column = position[matrix.columns[at]];
        if (column <= positions[i]) {
          rows[i][Arrays.binarySearch(positions, column)] = matrix.values[at];
        }
      }
    }
    for (Front side : sides) {
      int[] here = new int[side.border];
      for (int i = 0; i < side.border; i++) {
        here[i] = Arrays.binarySearch(positions, side.positions[i]);
        scatter(side.rows[i], here, rows[here[i]]);
        side.rows[i] = null;
      }
    }
  }

  private static void scatter(double[] from, int[] places, double[] to) {
    for (int j = 0; j < from.length; j++) {
      to[places[j]] += from[j];
    }
  }

  void eliminate(SparseMatrix matrix, int[] order, Runnable checkpoint) {
    for (int end = rows.length; end > border; end -= PANEL) {
      checkpoint.run();
      int start = Math.max(border, end - PANEL);
      for (int pivot = end - 1; pivot >= start; pivot--) {
        update(pivot, pivot + 1, end);
        int unknown = order[positions[pivot]];
        if (!(rows[pivot][pivot] > LOST * Math.abs(matrix.get(unknown, unknown)))) {
          throw new SolverException(SolverErrorText.SINGULAR.of());
        }
        Vectors.scale(rows[pivot], 1 / Math.sqrt(rows[pivot][pivot]));
      }
      int last = end;
      if (start < PARALLEL_ROWS) {
        updateStripe(0, 1, start, last);
      } else {
        IntStream.range(0, STRIPES)
            .parallel()
            .forEach(stripe -> updateStripe(stripe, STRIPES, start, last));
      }
    }
  }

  private void updateStripe(int first, int stride, int start, int end) {
    for (int i = first; i < start; i += stride) {
      update(i, start, end);
    }
  }

  /** Subtracts from a row the share of the finished rows from {@code start} up to {@code end}. */
  private void update(int i, int start, int end) {
    int p = start;
    for (; p + 3 < end; p += 4) {
      subtractFour(rows[i], rows[p], rows[p + 1], rows[p + 2], rows[p + 3]);
    }
    for (; p < end; p++) {
      Vectors.add(rows[i], -rows[p][i], rows[p], i + 1);
    }
  }

  private static void subtractFour(double[] row, double[] a, double[] b, double[] c, double[] d) {
    int last = row.length - 1;
    double sa = a[last];
    double sb = b[last];
    double sc = c[last];
    double sd = d[last];
    for (int j = 0; j < row.length; j++) {
      row[j] -= sa * a[j] + sb * b[j] + (sc * c[j] + sd * d[j]);
    }
  }

  /** One step of the forward substitution for each vector; {@code work} has as many. */
  void forward(double[][] vectors, double[][] work) {
    gather(vectors, work);
    int p = rows.length - 1;
    for (; p - 3 >= border; p -= 4) {
      for (double[] w : work) {
        forwardFour(p, w);
      }
    }
    for (; p >= border; p--) {
      for (double[] w : work) {
        w[p] /= rows[p][p];
        Vectors.add(w, -w[p], rows[p], p);
      }
    }
    store(work, 0, vectors);
  }

  /** Four rows in one pass over the vector, from {@code last} down. */
  private void forwardFour(int last, double[] w) {
    int first = last - 3;
    for (int p = last; p >= first; p--) {
      w[p] /= rows[p][p];
      for (int i = first; i < p; i++) {
        w[i] -= w[p] * rows[p][i];
      }
    }
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[last];
    double sa = w[first];
    double sb = w[first + 1];
    double sc = w[first + 2];
    double sd = w[last];
    for (int j = 0; j < first; j++) {
      w[j] -= sa * a[j] + sb * b[j] + (sc * c[j] + sd * d[j]);
    }
  }

  void backward(double[][] vectors, double[][] work) {
    gather(vectors, work);
    for (int p = border; p < rows.length; p++) {
      for (double[] w : work) {
        w[p] = (w[p] - Vectors.dot(rows[p], w, p)) / rows[p][p];
      }
    }
    store(work, border, vectors);
  }

  private void gather(double[][] vectors, double[][] work) {
    for (int k = 0; k < work.length; k++) {
      for (int i = 0; i < positions.length; i++) {
        work[k][i] = vectors[k][positions[i]];
      }
    }
  }

  private void store(double[][] work, int first, double[][] vectors) {
    for (int k = 0; k < work.length; k++) {
      for (int i = first; i < positions.length; i++) {
        vectors[k][positions[i]] = work[k][i];
      }
    }
  }

  /** The forward substitution for many vectors, given by their rows in the order of elimination. */
  void forwardRows(double[][] x) {
    int p = rows.length - 1;
    for (; p >= border; p -= 4) {
      int first = Math.max(border, p - 3);
      for (int pivot = p; pivot >= first; pivot--) {
        Vectors.scale(x[positions[pivot]], 1 / rows[pivot][pivot]);
        for (int j = p - first == 3 ? first : 0; j < pivot; j++) {
          Vectors.add(x[positions[j]], -rows[pivot][j], x[positions[pivot]]);
        }
      }
      for (int j = 0; p - first == 3 && j < first; j++) {
        Vectors.addFour(
            x[positions[j]],
            -rows[p][j],
            x[positions[p]],
            -rows[p - 1][j],
            x[positions[p - 1]],
            -rows[p - 2][j],
            x[positions[p - 2]],
            -rows[first][j],
            x[positions[first]]);
      }
    }
  }

  void backwardRows(double[][] x) {
    for (int p = border; p < rows.length; p++) {
      Vectors.addRows(x[positions[p]], -1, x, positions, rows[p], 0, p);
      Vectors.scale(x[positions[p]], 1 / rows[p][p]);
    }
  }
}
