package org.panetherm.glazing;

/** Radiation and convection across a sealed gap: EN 673:2011, clauses 5.3 and 5.4. */
final class GasSpace implements GapConductance {
  static final double STEFAN_BOLTZMANN = 5.67e-8; // W/(m²·K⁴)
  private static final double GRAVITY = 9.81; // m/s²

  private final Gap gap;
  private final Convection convection;
  private final GasModel model;
  private final GasProperties reference;
  private final double exchange;

  GasSpace(Glazing glazing, int index, Convection convection, GasModel model) {
    this(
        glazing.gaps().get(index),
        glazing.panes().get(index).innerEmissivity(),
        glazing.panes().get(index + 1).outerEmissivity(),
        convection,
        model);
  }

  /** With the corrected emissivities of its outer and inner face. */
  GasSpace(Gap gap, double outer, double inner, Convection convection, GasModel model) {
    this.gap = gap;
    this.convection = convection;
    this.model = model;
    this.reference = gap.gas().at(Gas.REFERENCE_TEMPERATURE);
    this.exchange = 1 / (1 / outer + 1 / inner - 1);
  }

  @Override
  public double between(double outer, double inner) {
    // In the sun the outer pane can be the warmer one; an upright gap convects alike either way.
    double mean = (outer + inner) / 2;
    return state(mean, mean + Figures.ZERO_CELSIUS, Math.abs(outer - inner)).conductance();
  }

  /** Takes the mean temperature in °C and in K, because EN 673 counts 10 °C as 283 K. */
  GapState state(double meanCelsius, double meanKelvin, double difference) {
    GasProperties gas = model == GasModel.HELD_AT_10_C ? reference : gap.gas().at(meanCelsius);
    return state(gas, gap.width(), convection, exchange, meanKelvin, difference);
  }

  /** With the factor of the radiation that the two emissivities give. */
  static GapState state(
      GasProperties gas,
      double width,
      Convection convection,
      double exchange,
      double meanKelvin,
      double difference) {
    double radiation =
        4 * STEFAN_BOLTZMANN * exchange * meanKelvin * meanKelvin * meanKelvin; // eq. (4)
    double grashof =
        GRAVITY
            * width
            * width
            * width
            * difference
            * gas.density()
            * gas.density()
            / (meanKelvin * gas.viscosity() * gas.viscosity()); // eq. (7)
    double prandtl = gas.viscosity() * gas.heatCapacity() / gas.conductivity(); // eq. (8)
    double nusselt = convection.nusselt(grashof * prandtl);
    double conduction = nusselt * gas.conductivity() / width; // eq. (5)
    return new GapState(difference, grashof, prandtl, nusselt, radiation, conduction);
  }
}
