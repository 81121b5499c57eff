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
    double faces = (outer + inner) / 2;
    // The entering air's weight, taken from the flow itself so that both carry the same heat.
    double fresh =
        faces == entering
            ? 0
            : Math.max(0, Math.min(1, (faces - flow.meanAir()) / (faces - entering)));
    return new Exchange(
        VentilatedGap.radiation(outerEmissivity, innerEmissivity, faces)
            + flow.convection() * (1 - fresh) / 2,
        flow.convection() * fresh);
  }
}
