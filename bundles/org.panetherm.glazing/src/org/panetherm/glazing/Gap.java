package org.panetherm.glazing;

/** A sealed space between two panes, with its width in m. */
public record Gap(double width, Gas gas) {
  public Gap {
    Figures.requirePositive(width, "The width of a gap");
  }
}
