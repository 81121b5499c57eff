package org.panetherm.glazing;

/** The thermal prestress of a glass. */
public enum Treatment {
  ANNEALED("annealed"),
  HEAT_STRENGTHENED("heat-strengthened"),
  TOUGHENED("toughened");

  private final String label;

  Treatment(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
