package org.panetherm.glazing;

/**
 * The edge seal of every gap in a unit, as a two-box model.
 *
 * @param conductivity the equivalent one of the spacer's box, in W/(m·K)
 * @param height of that box, in the plane of the glass, in m
 * @param density in kg/m³
 * @param heatCapacity in J/(kg·K)
 * @param sealantDepth from the glass edge to the spacer, in m
 */
public record Spacer(
    double conductivity,
    double height,
    double density,
    double heatCapacity,
    double sealantDepth,
    Material sealant) {
  public Spacer {
    Figures.requirePositive(conductivity, "The conductivity of a spacer");
    Figures.requirePositive(height, "The height of a spacer");
    Figures.requirePositive(density, "The density of a spacer");
    Figures.requirePositive(heatCapacity, "The heat capacity of a spacer");
    if (!(sealantDepth >= 0 && Double.isFinite(sealantDepth))) {
      throw new CalculationException("The depth of a sealant must be zero or more.");
    }
  }
}
