package org.panetherm.fem.heat;

/**
 * Solves a {@link ThermalSystem}. A state is a vector of the model's own, to which the temperatures
 * are linear. Safe for several threads.
 */
public interface HeatModel {
  /** The steady state under these coefficients and inputs. */
  double[] settle(double[] coefficients, double[] inputs);

  /**
   * The state after one implicit (backward Euler) step, to the coefficients and inputs at its end.
   */
  double[] advance(double[] state, double seconds, double[] coefficients, double[] inputs);

  /** At the nodes. */
  double[] temperatures(double[] state);
}
