package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;

/** One sheet of glass, with its thickness in m. */
public record Ply(
    Material material, double thickness, Treatment treatment, boolean enamelled, EdgeFinish edge) {
  public Ply {
    ParameterText.GLASS_THICKNESS.requirePositive(thickness);
  }

  /** Annealed, with cut edges. */
  public Ply(Material material, double thickness) {
    this(material, thickness, Treatment.ANNEALED, false, EdgeFinish.CUT);
  }
}
