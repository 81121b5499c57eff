package org.panetherm.stress.bipv;

import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.messages.ModuleFaultText;

/**
 * A rectangular patch on a module's back, which insulates it and may heat it. It stores no heat.
 *
 * @param centre in m from the module's lower left corner, seen from the front
 * @param resistance in m²·K/W, between the back and the box's outer face
 * @param heat in W, that its diodes pass into the module, evenly and whenever the sun shines
 */
public record JunctionBox(
    Point centre, double width, double height, double resistance, double heat) {
  /** In m²·K/W. An estimate: 20 mm of potting compound and plastic, at 0.2 W/(m·K). */
  public static final double USUAL_RESISTANCE = 0.1;

  public JunctionBox {
    if (!(Math.min(width, height) >= 0.001
        && Math.min(resistance, heat) >= 0
        && Double.isFinite(resistance + heat))) {
      throw new CalculationException(ModuleFaultText.BOX_INVALID.of());
    }
  }

  /** Where it begins along the width (axis 0) or the height. */
  public double from(int axis) {
    return centre.along(axis) - (axis == 0 ? width : height) / 2;
  }

  public double to(int axis) {
    return 2 * centre.along(axis) - from(axis);
  }
}
