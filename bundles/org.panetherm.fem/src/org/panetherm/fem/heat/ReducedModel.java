package org.panetherm.fem.heat;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;

/**
 * A Galerkin projection on a block Krylov space (Odabasioglu, Celik and Pileggi, IEEE Trans. CAD
 * 17, 1998).
 *
 * <p>The basis holds the responses to each load at one time constant, and their first derivatives
 * by frequency. It costs one factorisation and a few dozen solves; a time step then solves a few
 * dozen equations. It suits loads that change over about that time or slower, and coefficients of
 * the order of the typical ones.
 */
public final class ReducedModel implements HeatModel {
  /** The first loads of a system should be those that shape its field most. */
  private static final int LEADING_LOADS = 2;

  private static final int ROWS_AT_ONCE = 64;

  private final double[][] basis;
  private final double[] conductance;

  private final double[][] exchanges;
  private final double[][] loads;

  /**
   * Reduces a system.
   *
   * @param timeConstant in s; infinite for steady states
   * @param blocks how many vectors each load contributes
   * @param checkpoint is run often, and may throw to end the work
   */
  public ReducedModel(
      ThermalSystem system,
      double[] typicalCoefficients,
      double timeConstant,
      int blocks,
      Runnable checkpoint) {
    Cholesky factor = system.factor(typicalCoefficients, 1 / timeConstant, checkpoint);
    var krylov = new KrylovBasis(system.capacity());
    // A uniform temperature must be met exactly, so that the zero of the scale does not matter.
    double[] uniform = new double[system.mesh().nodeCount()];
    Arrays.fill(uniform, 1);
    krylov.extend(new double[][] {uniform});
    double[][] rightSides = system.loads().toArray(double[][]::new);
    for (int block = 0; block < blocks; block++) {
      checkpoint.run();
      rightSides = krylov.extend(factor.solve(rightSides));
      if (block == 0) {
        krylov.extend(factor.solve(sensitivities(system, krylov.vectors())));
      }
    }
    basis = krylov.vectors();
    double[][] byRow = Vectors.transposed(basis);
    conductance = project(system.conductance(), byRow);
    exchanges =
        system.exchanges().parallelStream()
            .map(exchange -> project(exchange, byRow))
            .toArray(double[][]::new);
    loads =
        system.loads().stream()
            .map(
                load ->
                    Arrays.stream(basis).mapToDouble(vector -> Vectors.dot(vector, load)).toArray())
            .toArray(double[][]::new);
  }

  /**
   * The loads by which a change of each coefficient disturbs the responses to the leading loads.
   */
  private static double[][] sensitivities(ThermalSystem system, double[][] vectors) {
    return system.exchanges().stream()
        .flatMap(exchange -> Stream.of(vectors).skip(1).limit(LEADING_LOADS).map(exchange::times))
        .toArray(double[][]::new);
  }

  /** The lower triangle, as {@link PackedCholesky} takes it, from the basis by its rows. */
  private static double[] project(SparseMatrix matrix, double[][] byRow) {
    // An exchange touches only a surface, so all other rows are dropped.
    int[] used = matrix.usedRows();
    int n = byRow[0].length;
    double[][] projected = new double[n][n];
    double[] weights = new double[ROWS_AT_ONCE];
    for (int from = 0; from < used.length; from += ROWS_AT_ONCE) {
      int[] rows = Arrays.copyOfRange(used, from, Math.min(used.length, from + ROWS_AT_ONCE));
      double[][] images =
          Arrays.stream(rows).mapToObj(row -> matrix.rowTimes(row, byRow)).toArray(double[][]::new);
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < rows.length; k++) {
          weights[k] = byRow[rows[k]][i];
        }
        Vectors.addAll(projected[i], images, weights);
      }
    }
    return IntStream.range(0, n)
        .boxed()
        .flatMapToDouble(i -> Arrays.stream(projected[i], 0, i + 1))
        .toArray();
  }

  /** The temperatures that each entry of a state stands for. They must not be changed. */
  public double[][] basis() {
    return basis.clone();
  }

  @Override
  public double[] settle(double[] coefficients, double[] inputs) {
    return advance(new double[basis.length], Double.POSITIVE_INFINITY, coefficients, inputs);
  }

  @Override
  public double[] advance(double[] state, double seconds, double[] coefficients, double[] inputs) {
    int n = basis.length;
    int right = PackedCholesky.start(n);
    double[] equations = Arrays.copyOf(conductance, right + n);
    Vectors.addAll(equations, exchanges, coefficients);
    double[] load = Vectors.combine(loads, inputs);
    // The basis is orthonormal in the capacity, which thus becomes the identity.
    for (int i = 0; i < n; i++) {
      equations[PackedCholesky.start(i) + i] += 1 / seconds;
      equations[right + i] = load[i] + state[i] / seconds;
    }
    return PackedCholesky.solve(equations, n);
  }

  @Override
  public double[] temperatures(double[] state) {
    return Vectors.combine(basis, state);
  }

  @Override
  public UnaryOperator<double[]> observe(UnaryOperator<double[]> linear) {
    double[][] images = Arrays.stream(basis).map(linear).toArray(double[][]::new);
    return state -> Vectors.combine(images, state);
  }
}
