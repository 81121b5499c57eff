package org.panetherm.glazing;

/** What bonds two plies of a laminate, with its thickness in m. */
public record Interlayer(Material material, double thickness) {
  public Interlayer {
    Figures.requirePositive(thickness, "The thickness of an interlayer");
  }
}
