package org.panetherm.fem.heat;

import java.util.function.UnaryOperator;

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

  /**
   * Turns a linear function of the temperatures into one of the state, which may be much faster.
   */
  default UnaryOperator<double[]> observe(UnaryOperator<double[]> linear) {
    return state -> linear.apply(temperatures(state));
  }
}
