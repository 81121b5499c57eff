package org.panetherm.glazing;

import org.panetherm.glazing.messages.GlazingErrorText;
import org.panetherm.glazing.messages.ParameterText;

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
    ParameterText.SPACER_CONDUCTIVITY.requirePositive(conductivity);
    ParameterText.SPACER_HEIGHT.requirePositive(height);
    ParameterText.SPACER_DENSITY.requirePositive(density);
    ParameterText.SPACER_HEAT_CAPACITY.requirePositive(heatCapacity);
    if (!(sealantDepth >= 0 && Double.isFinite(sealantDepth))) {
      throw new CalculationException(GlazingErrorText.SEALANT_DEPTH_NEGATIVE.of());
    }
  }
}
