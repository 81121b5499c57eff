package org.panetherm.stress.bipv;

import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.messages.ParameterText;

/**
 * A hollow rectangular profile, bonded all round to a module's back and flush with its edge:
 * Thermobruch report, 12.2. Lengths are in m.
 *
 * @param width in the plane of the module
 * @param absorptance of the adhesive, where the sun reaches it past the cells
 */
public record BackFrame(
    double width,
    double depth,
    double wall,
    Material material,
    Interlayer adhesive,
    double absorptance) {
  public BackFrame {
    ParameterText.MODULE_FRAME_WALL.requirePositive(wall);
    ParameterText.MODULE_FRAME_HOLLOW.requirePositive(Math.min(width, depth) - 2 * wall);
    ParameterText.ADHESIVE_ABSORPTANCE.requireShare(absorptance);
  }
}
