package org.panetherm.stress.bipv;

import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Interlayer;
import org.panetherm.glazing.Material;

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
    Figures.requirePositive(wall, "The wall of a module's frame");
    Figures.requirePositive(Math.min(width, depth) - 2 * wall, "The hollow of a module's frame");
    Figures.requireShare(absorptance, "The absorptance of the adhesive");
  }
}
