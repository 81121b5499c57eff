package org.panetherm.stress;

import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Glazing;

/** A rectangular, vertical glazing, with the size of its glass in m. */
public record Window(Glazing glazing, double width, double height) {
  /** In m. Below it the zones influence each other: Thermobruch report, 16.10.1. */
  public static final double SHORTEST_EDGE = 0.5;

  public Window {
    Figures.requirePositive(width, "The width of a window");
    Figures.requirePositive(height, "The height of a window");
  }
}
