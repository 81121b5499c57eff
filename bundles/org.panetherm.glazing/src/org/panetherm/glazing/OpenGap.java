package org.panetherm.glazing;

/**
 * A ventilated gap as a link between two layers. Its air is the weighted mean of the faces and of
 * the air that enters, so the gap acts as a conductance from face to face and a leak from each face
 * to that air.
 *
 * @param toRoom whether room air enters, or outdoor air
 */
public record OpenGap(
    VentilatedGap gap, double outerEmissivity, double innerEmissivity, boolean toRoom)
    implements GapConductance {
  /** In W/(m²·K). */
  record Exchange(double across, double leak) {}

  /** With no air moving. */
  @Override
  public double between(double outer, double inner) {
    return exchange(outer, inner, (outer + inner) / 2).across;
  }

  Exchange exchange(double outer, double inner, double entering) {
    VentilatedGap.Flow flow = gap.flow(outer, inner, entering);
    double lengths = 2 * flow.convection() * gap.height() / gap.capacityFlow(flow); // H / H0
    double fresh = -Math.expm1(-lengths) / lengths;
    return new Exchange(
        VentilatedGap.radiation(outerEmissivity, innerEmissivity, (outer + inner) / 2)
            + flow.convection() * (1 - fresh) / 2,
        flow.convection() * fresh);
  }
}
