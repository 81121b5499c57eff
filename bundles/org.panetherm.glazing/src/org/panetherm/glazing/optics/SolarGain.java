package org.panetherm.glazing.optics;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.UValue;
import org.panetherm.glazing.messages.GlazingErrorText;

/** The sun's heat that reaches the room through a vertical glazing, after EN 410. */
public final class SolarGain {
  private SolarGain() {}

  /**
   * The secondary heat transfer q_i: the share of the sun that the panes absorb and give to the
   * room. It is U times the sum of each absorptance times its resistance to the outdoor air. The
   * standard puts the heat on the outer face of the first pane, the inner face of the last, and the
   * middle of the others, and neglects the resistance of a single pane.
   */
  public static double secondaryHeatTransfer(Glazing glazing) {
    UValue u = UValue.declared(glazing);
    int last = glazing.panes().size() - 1;
    if (last == 0) {
      return glazing.absorptance(0)
          * u.insideCoefficient()
          / (u.outsideCoefficient() + u.insideCoefficient());
    }
    double resistance = 1 / u.outsideCoefficient();
    double sum = 0;
    for (int i = 0; i <= last; i++) {
      double own = glazing.panes().get(i).resistance();
      double depth = i == 0 ? 0 : i == last ? 1 : 0.5;
      sum += glazing.absorptance(i) * (resistance + depth * own);
      resistance += own + (i < last ? u.gaps().get(i).resistance() : 0);
    }
    return u.value() * sum;
  }

  /** The g value of a glazing whose panes all have optical data. */
  public static double total(Glazing glazing) {
    OpticalStack stack =
        glazing
            .optics()
            .orElseThrow(() -> new CalculationException(GlazingErrorText.OPTICS_MISSING.of()));
    return stack.solve(Weighting.SOLAR).transmittance() + secondaryHeatTransfer(glazing);
  }
}
