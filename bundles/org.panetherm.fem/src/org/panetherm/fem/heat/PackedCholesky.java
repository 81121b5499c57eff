package org.panetherm.fem.heat;

import org.panetherm.fem.sparse.SolverErrorText;
import org.panetherm.fem.sparse.SolverException;

/**
 * Solves a few dozen symmetric, positive definite equations, as each time step of a reduced model
 * must. The lower triangle is stored row by row, with the right side as one more row, so that the
 * factorisation does the forward substitution too. It takes four rows and two columns at a time;
 * EJML's single sums leave the processor waiting, which made it most of a year's run.
 */
final class PackedCholesky {
  private PackedCholesky() {}

  /** Where a row starts. */
  static int start(int row) {
    return row * (row + 1) / 2;
  }

  /** Solves n equations, and overwrites them. */
  static double[] solve(double[] a, int n) {
    int column = 0;
    for (; column + 1 < n; column += 2) {
      eliminatePair(a, column, n);
    }
    if (column < n) {
      pivot(a, column);
      eliminate(a, n, column);
    }
    double[] x = new double[n];
    System.arraycopy(a, start(n), x, 0, n);
    for (int i = n - 1; i >= 0; i--) {
      int row = start(i);
      double known = x[i] * a[row + i];
      x[i] = known;
      for (int k = 0; k < i; k++) {
        x[k] -= known * a[row + k];
      }
    }
    return x;
  }

  /** Leaves the inverse of the factor's entry on the diagonal. */
  private static void pivot(double[] a, int column) {
    double square = remainder(a, column, column);
    if (!(square > 0)) {
      throw new SolverException(SolverErrorText.REDUCED_SINGULAR.of());
    }
    a[start(column) + column] = 1 / Math.sqrt(square);
  }

  private static void eliminate(double[] a, int row, int column) {
    a[start(row) + column] = remainder(a, row, column) * a[start(column) + column];
  }

  private static double remainder(double[] a, int row, int column) {
    int first = start(row);
    int second = start(column);
    double sum = a[first + column];
    for (int k = 0; k < column; k++) {
      sum -= a[first + k] * a[second + k];
    }
    return sum;
  }

  private static void eliminatePair(double[] a, int j, int n) {
    pivot(a, j);
    eliminate(a, j + 1, j);
    pivot(a, j + 1);
    int p = start(j);
    int q = start(j + 1);
    for (int i = j + 2; i <= n; i += 4) {
      // Past the end the last row is taken again, which writes the same values.
      int r0 = start(i);
      int r1 = start(Math.min(i + 1, n));
      int r2 = start(Math.min(i + 2, n));
      int r3 = start(Math.min(i + 3, n));
      double p0 = a[r0 + j];
      double p1 = a[r1 + j];
      double p2 = a[r2 + j];
      double p3 = a[r3 + j];
      double q0 = a[r0 + j + 1];
      double q1 = a[r1 + j + 1];
      double q2 = a[r2 + j + 1];
      double q3 = a[r3 + j + 1];
      for (int k = 0; k < j; k++) {
        double left = a[p + k];
        double right = a[q + k];
        p0 -= a[r0 + k] * left;
        q0 -= a[r0 + k] * right;
        p1 -= a[r1 + k] * left;
        q1 -= a[r1 + k] * right;
        p2 -= a[r2 + k] * left;
        q2 -= a[r2 + k] * right;
        p3 -= a[r3 + k] * left;
        q3 -= a[r3 + k] * right;
      }
      store(a, r0, j, p0, q0);
      store(a, r1, j, p1, q1);
      store(a, r2, j, p2, q2);
      store(a, r3, j, p3, q3);
    }
  }

  private static void store(double[] a, int row, int j, double left, double right) {
    int next = start(j + 1);
    a[row + j] = left * a[next - 1];
    a[row + j + 1] = (right - a[row + j] * a[next + j]) * a[next + j + 1];
  }
}
