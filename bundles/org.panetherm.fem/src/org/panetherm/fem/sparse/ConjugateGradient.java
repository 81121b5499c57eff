package org.panetherm.fem.sparse;

import java.util.function.UnaryOperator;

/** Solves a system with the help of the factor of a nearby one, in a few steps. */
public final class ConjugateGradient {
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_STEPS = 500;

  private ConjugateGradient() {}

  /**
   * Iterates from a guess until the error, in the energy norm, is a hundred millionth of the
   * solution.
   */
  public static double[] solve(
      UnaryOperator<double[]> matrix, Cholesky nearby, double[] rightSide, double[] guess) {
    double[] x = guess.clone();
    double[] residual = rightSide.clone();
    Vectors.add(residual, -1, matrix.apply(x));
    double[] direction = new double[x.length];
    double earlier = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] next = nearby.solve(residual);
      double error = Vectors.dot(residual, next);
      if (error
          <= TOLERANCE * TOLERANCE * Math.max(Math.abs(Vectors.dot(x, rightSide)), TOLERANCE)) {
        return x;
      }
      Vectors.add(next, error / earlier, direction);
      direction = next;
      double[] image = matrix.apply(direction);
      double length = error / Vectors.dot(direction, image);
      Vectors.add(x, length, direction);
      Vectors.add(residual, -length, image);
      earlier = error;
    }
    throw new SolverException(SolverErrorText.NOT_CONVERGED.of());
  }
}
