package org.panetherm.glazing;

/** How much heat crosses from one pane to the next. */
@FunctionalInterface
public interface GapConductance {
  /** In W/(m²·K), for the temperatures in °C of the panes on either side. */
  double between(double outer, double inner);

  /** The same conductance at every temperature. */
  static GapConductance fixed(double conductance) {
    Figures.requirePositive(conductance, "The conductance of a gap");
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
}
