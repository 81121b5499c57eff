package org.panetherm.stress.spatial;

import org.panetherm.fem.heat.HeatModel;
import org.panetherm.stress.LoadCase;

/** What acts on a window's heat model at each step of a load case. It belongs to one thread. */
abstract class Driver {
  final LoadCase loadCase;
  private int step = -1;

  Driver(LoadCase loadCase) {
    this.loadCase = loadCase;
  }

  /** Moves to the next step, if there is one. */
  final boolean next() {
    if (step + 1 == loadCase.climate().size()) {
      return false;
    }
    moveTo(++step);
    return true;
  }

  final int step() {
    return step;
  }

  /** Takes a heat model from its state of the step before to this one. */
  final double[] apply(HeatModel model, double[] earlier) {
    return loadCase.climate().startsAnew(step)
        ? model.settle(coefficients(), inputs())
        : model.advance(earlier, loadCase.secondsTo(step), coefficients(), inputs());
  }

  abstract void moveTo(int next);

  /** Of a pane's centre, in a zone of {@link Drive}. */
  abstract double temperature(int pane, int zone);

  abstract double[] coefficients();

  abstract double[] inputs();
}
