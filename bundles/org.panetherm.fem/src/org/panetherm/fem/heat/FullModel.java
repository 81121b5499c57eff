package org.panetherm.fem.heat;

import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.ConjugateGradient;
import org.panetherm.fem.sparse.Vectors;

/**
 * Solves for every node. One factor, for typical coefficients, serves all others as a
 * preconditioner.
 */
public final class FullModel implements HeatModel {
  private final ThermalSystem system;
  private final double[][] loads;
  private final Cholesky factor;
  private final Runnable checkpoint;

  /**
   * Factors the system.
   *
   * @param typicalStep in s; infinite for steady states
   * @param checkpoint is run often, and may throw to end the work
   */
  public FullModel(
      ThermalSystem system, double[] typicalCoefficients, double typicalStep, Runnable checkpoint) {
    this.system = system;
    this.checkpoint = checkpoint;
    loads = system.loads().toArray(double[][]::new);
    factor = system.factor(typicalCoefficients, 1 / typicalStep, checkpoint);
  }

  @Override
  public double[] settle(double[] coefficients, double[] inputs) {
    return advance(
        new double[system.mesh().nodeCount()], Double.POSITIVE_INFINITY, coefficients, inputs);
  }

  @Override
  public double[] advance(double[] state, double seconds, double[] coefficients, double[] inputs) {
    checkpoint.run();
    double[] load = Vectors.combine(loads, inputs);
    Vectors.add(load, 1 / seconds, system.capacity().times(state));
    return ConjugateGradient.solve(
        system.matrix(coefficients, 1 / seconds)::times, factor, load, state);
  }

  @Override
  public double[] temperatures(double[] state) {
    return state.clone();
  }
}
