package org.panetherm.glazing;

import java.util.Arrays;

/**
 * Takes a {@link HeatBalance} through one time step, in as many substeps as its accuracy needs.
 *
 * <p>A substep is TR-BDF2: the trapezoidal rule up to 2 - √2 of its length, then the backward
 * difference of second order. It damps stiff modes, so it suits thin glass and sheets that store no
 * heat. The rates of warming at its start, stage and end estimate its error (Hosea and Shampine,
 * Applied Numerical Mathematics 20, 1996, known second-hand), and the parabola through the three
 * temperatures gives those in between. Under a smooth climate, ten minutes take one substep.
 */
final class Substeps {
  /** In K, for each substep. It is 0.03 % of a difference that strains annealed glass. */
  private static final double TOLERANCE = 0.005;

  /**
   * In s, well below the time constant of any glass. Up to twice this, a substep is taken whatever
   * its estimate.
   */
  private static final double SHORTEST = 20;

  /**
   * Iterations for one step, after which its rest is one substep. A sheet's draught may keep
   * tipping between two states, and to follow that would take very long.
   */
  private static final int BUDGET = 600;

  private static final double STAGE = 2 - Math.sqrt(2);
  private static final double ERROR_CONSTANT =
      (3 * STAGE * STAGE - 4 * STAGE + 2) / (6 * (2 - STAGE));

  private final HeatBalance balance;
  private final int panes;
  private final double[] start;
  private final double[] startWarming;
  private final double[] stage;
  private final double[] stageWarming;
  private final double[] base;

  /**
   * For each substep of the last step: the share of the step at which it ends, and each pane's
   * temperature at its start, stage and end.
   */
  private double[] path;

  private final int stride;
  private int count;

  /** In s: the length that the last estimate allows. */
  private double allowed;

  Substeps(HeatBalance balance, int panes) {
    this.balance = balance;
    this.panes = panes;
    start = new double[panes];
    startWarming = new double[panes];
    stage = new double[panes];
    stageWarming = new double[panes];
    base = new double[panes];
    stride = 1 + 3 * panes;
    path = new double[stride];
  }

  /** Forgets the run so far, at a steady state that lies on a straight line from the last state. */
  void restart(double[] earlier) {
    allowed = Double.POSITIVE_INFINITY;
    count = 0;
    for (int i = 0; i < panes; i++) {
      start[i] = earlier[i];
      stage[i] = earlier[i] + STAGE * (balance.temperature(i) - earlier[i]);
    }
    keep(1);
  }

  void advance(double seconds, SunAndAir from, SunAndAir to) {
    count = 0;
    double done = 0;
    double solved = 0;
    long spentAt = balance.iterations() + BUDGET;
    begin();
    while (done < 1) {
      boolean spent = balance.iterations() > spentAt;
      double parts = spent ? 1 : Math.max(1, Math.ceil((1 - done) * seconds / allowed));
      double end = parts == 1 ? 1 : done + (1 - done) / parts;
      double middle = done + STAGE * (end - done);
      double length = (end - done) * seconds;
      double implicit = STAGE / 2 * length; // The same in both stages.
      for (int i = 0; i < panes; i++) {
        base[i] = start[i] + implicit * startWarming[i];
      }
      balance.solveStage(base, implicit, (middle - solved) * seconds, from.towards(to, middle));
      for (int i = 0; i < panes; i++) {
        stage[i] = balance.temperature(i);
        stageWarming[i] = balance.warming(i);
        base[i] = start[i] + (stage[i] - start[i]) / (STAGE * (2 - STAGE));
      }
      balance.solveStage(base, implicit, (end - middle) * seconds, from.towards(to, end));
      solved = end;
      double error = error(length);
      // The error grows with the cube of the length.
      allowed = Math.max(SHORTEST, length * Math.min(5, 0.9 * Math.cbrt(TOLERANCE / error)));
      if (spent || error <= TOLERANCE || length < 2 * SHORTEST) {
        keep(end);
        done = end;
        begin();
      }
    }
  }

  /** Of a pane at a share of the last step. */
  double temperature(int pane, double share) {
    int at = 0;
    while (at < (count - 1) * stride && path[at] < share) {
      at += stride;
    }
    double begins = at == 0 ? 0 : path[at - stride];
    double x = (share - begins) / (path[at] - begins);
    double first = path[at + 1 + pane];
    double rise = path[at + 1 + 2 * panes + pane] - first;
    double bulge = path[at + 1 + panes + pane] - first - STAGE * rise;
    return first + x * rise + bulge * x * (1 - x) / (STAGE * (1 - STAGE));
  }

  private void begin() {
    for (int i = 0; i < panes; i++) {
      start[i] = balance.temperature(i);
      startWarming[i] = balance.warming(i);
    }
  }

  /** In K, the largest of any pane. */
  private double error(double length) {
    double largest = 0;
    for (int i = 0; i < panes; i++) {
      double bend =
          (balance.warming(i) - stageWarming[i]) / (1 - STAGE)
              - (stageWarming[i] - startWarming[i]) / STAGE;
      largest = Math.max(largest, Math.abs(bend));
    }
    return ERROR_CONSTANT * length * largest;
  }

  private void keep(double end) {
    int at = count++ * stride;
    if (at == path.length) {
      path = Arrays.copyOf(path, 2 * at);
    }
    path[at] = end;
    for (int i = 0; i < panes; i++) {
      path[at + 1 + i] = start[i];
      path[at + 1 + panes + i] = stage[i];
      path[at + 1 + 2 * panes + i] = balance.temperature(i);
    }
  }
}
