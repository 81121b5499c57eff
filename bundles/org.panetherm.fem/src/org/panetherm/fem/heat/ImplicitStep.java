package org.panetherm.fem.heat;

/**
 * A time step of second order that damps stiff modes: two backward Euler stages of one length
 * (Alexander, SIAM J. Numer. Anal. 14, 1977). One such stage over ten minutes would lose up to 2 %
 * of a peak.
 */
public final class ImplicitStep {
  /**
   * The length of each stage as a share of the step. The first ends there, the second with the
   * step.
   */
  public static final double STAGE = 1 - Math.sqrt(0.5);

  /** The second stage starts from so many times the change of the first. */
  public static final double ONWARD = (1 - STAGE) / STAGE;

  /** The coefficients and the inputs of a {@link ThermalSystem} at one moment. */
  public record Load(double[] coefficients, double[] inputs) {}

  private ImplicitStep() {}

  /** The state after a step in which the load changes evenly. */
  public static double[] advance(
      HeatModel model, double[] state, double seconds, Load from, Load to) {
    double[] first =
        model.advance(
            state,
            STAGE * seconds,
            between(from.coefficients, to.coefficients, STAGE),
            between(from.inputs, to.inputs, STAGE));
    return model.advance(
        between(state, first, ONWARD), STAGE * seconds, to.coefficients, to.inputs);
  }

  /** A share of the way from one vector to another, which may be above 1. */
  public static double[] between(double[] from, double[] to, double share) {
    double[] between = new double[from.length];
    for (int i = 0; i < between.length; i++) {
      between[i] = from[i] + share * (to[i] - from[i]);
    }
    return between;
  }
}
