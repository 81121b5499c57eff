package org.panetherm.stress.bipv;

import org.panetherm.climate.sun.Plane;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.messages.StressErrorText;

/**
 * What a check of a module sets for all its load cases. Coefficients are in W/(m²·K).
 *
 * @param shadeShare the share of the irradiance that reaches the shadow
 * @param atMaximumPower false for open circuit
 * @param tilt in degrees from the horizontal. It places the shadows that are cast
 */
public record ModuleConditions(
    double frontCoefficient,
    double edgeCoefficient,
    Mounting mounting,
    double shadeShare,
    boolean atMaximumPower,
    Modelling modelling,
    double tilt) {
  /** Thermobruch report, 15.4, but for the back. */
  public static final ModuleConditions USUAL =
      new ModuleConditions(10.5, 4, Mounting.USUAL, 0, false, Modelling.DEFAULT);

  public ModuleConditions {
    ParameterText.MODULE_FRONT_COEFFICIENT.requirePositive(frontCoefficient);
    if (!(edgeCoefficient >= 0 && Double.isFinite(edgeCoefficient))) {
      throw new CalculationException(StressErrorText.EDGE_COEFFICIENT_NEGATIVE.of());
    }
    ParameterText.SHADE_SHARE.requireShare(shadeShare);
  }

  /** Upright. */
  public ModuleConditions(
      double frontCoefficient,
      double edgeCoefficient,
      Mounting mounting,
      double shadeShare,
      boolean atMaximumPower,
      Modelling modelling) {
    this(
        frontCoefficient,
        edgeCoefficient,
        mounting,
        shadeShare,
        atMaximumPower,
        modelling,
        Plane.VERTICAL);
  }
}
