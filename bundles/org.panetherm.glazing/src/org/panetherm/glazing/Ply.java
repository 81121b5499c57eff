package org.panetherm.glazing;

/** One sheet of glass, with its thickness in m. */
public record Ply(
    Material material, double thickness, Treatment treatment, boolean enamelled, EdgeFinish edge) {
  public Ply {
    Figures.requirePositive(thickness, "The thickness of a glass");
  }

  /** Annealed, with cut edges. */
  public Ply(Material material, double thickness) {
    this(material, thickness, Treatment.ANNEALED, false, EdgeFinish.CUT);
  }
}
