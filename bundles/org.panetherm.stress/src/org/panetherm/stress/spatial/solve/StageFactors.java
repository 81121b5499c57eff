package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.spatial.Lazy;

/** The factors of K + rate C, for each length of a stage. Safe for several threads. */
final class StageFactors {
  /** The most that a steady state takes, and the change in K at which it has converged. */
  private static final int MOST_SWEEPS = 100;

  private static final double SETTLED = 0.001;

  private final Map<Double, Lazy<Cholesky>> factors = new ConcurrentHashMap<>();
  private final Function<Double, Lazy<Cholesky>> factoring;

  StageFactors(
      SparseMatrix conductance,
      SparseMatrix capacity,
      double[][] coordinates,
      Runnable checkpoint) {
    factoring =
        rate ->
            new Lazy<>(
                () -> {
                  SparseMatrix matrix = conductance.copy();
                  matrix.add(rate, capacity);
                  return new Cholesky(matrix, coordinates, checkpoint);
                });
  }

  /** With the rate in 1/s. */
  Cholesky at(double rate) {
    return factors.computeIfAbsent(rate, factoring).get();
  }

  /** Repeats a sweep from a uniform temperature until nothing changes. */
  static double[] settled(int size, double start, UnaryOperator<double[]> sweep) {
    double[] state = new double[size];
    Arrays.fill(state, start);
    for (int count = 0; count < MOST_SWEEPS; count++) {
      double[] before = state;
      double[] after = sweep.apply(before);
      if (IntStream.range(0, size).allMatch(i -> Math.abs(after[i] - before[i]) < SETTLED)) {
        return after;
      }
      state = after;
    }
    throw new CalculationException(ShapeText.NO_STEADY_START.of());
  }
}
