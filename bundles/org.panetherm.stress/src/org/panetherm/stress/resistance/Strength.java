package org.panetherm.stress.resistance;

import org.panetherm.glazing.Figures;

/** The stress in Pa that a pane's edge may bear, and one line on how it comes about. */
public record Strength(double value, String derivation) {
  public Strength {
    Figures.requirePositive(value, "The design strength (" + derivation + ")");
  }

  static String megapascals(double pascals) {
    return Figures.text(pascals / 1e6) + " MPa";
  }
}
