package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/** How much heat crosses from one pane to the next. */
@FunctionalInterface
public interface GapConductance {
  /** In W/(m²·K), for the temperatures in °C of the panes on either side. */
  double between(double outer, double inner);

  /** The same conductance at every temperature. */
  static GapConductance fixed(double conductance) {
    ParameterText.GAP_CONDUCTANCE.requirePositive(conductance);
    return (outer, inner) -> conductance;
  }

  /**
   * EN 673:2011 for a gap, counted from 0, of an upright glazing at its actual temperatures:
   * Thermobruch report, 16.8.1.
   */
  static GapConductance vertical(Glazing glazing, int gap, GasModel model) {
    return new GasSpace(glazing, gap, Convection.VERTICAL, model);
  }

  /** The same for any gap, with the corrected emissivities of its faces. */
  static GapConductance vertical(
      Gap gap, double outerEmissivity, double innerEmissivity, GasModel model) {
    return new GasSpace(gap, outerEmissivity, innerEmissivity, Convection.VERTICAL, model);
  }

  /**
   * EN 673:2011, clause 5.4, at a tilt in degrees from the horizontal, with the outer face above.
   * Heat flows upward while the inner face is the warmer one, and downward otherwise.
   */
  static GapConductance tilted(
      Gap gap, double outerEmissivity, double innerEmissivity, GasModel model, double tilt) {
    var up =
        new GasSpace(
            gap, outerEmissivity, innerEmissivity, Convection.of(tilt, HeatFlow.UP), model);
    if (tilt == DesignConditions.VERTICAL) {
      return up;
    }
    var down =
        new GasSpace(
            gap, outerEmissivity, innerEmissivity, Convection.of(tilt, HeatFlow.DOWN), model);
    return (outer, inner) -> (inner > outer ? up : down).between(outer, inner);
  }

  /** The same for the still air between the glass and what stands near it, of a width in m. */
  static GapConductance stillAir(
      double width, double outerEmissivity, double innerEmissivity, double tilt) {
    Convection up = Convection.of(tilt, HeatFlow.UP);
    Convection down = Convection.of(tilt, HeatFlow.DOWN);
    double exchange = 1 / (1 / outerEmissivity + 1 / innerEmissivity - 1);
    return (outer, inner) ->
        GasSpace.state(
                VentilatedGap.AIR,
                width,
                inner > outer ? up : down,
                exchange,
                (outer + inner) / 2 + Figures.ZERO_CELSIUS,
                Math.abs(outer - inner))
            .conductance();
  }
}
