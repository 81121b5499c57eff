package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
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

  /** Sentences on where the window leaves the draft's scope. */
  public List<String> scopeWarnings() {
    var warnings = new ArrayList<String>();
    double shortest = Math.min(width, height);
    if (shortest < SHORTEST_EDGE - 1e-9) {
      warnings.add(
          "An edge of "
              + Figures.text(shortest)
              + " m is outside the draft's scope, which starts at 0.5 m: in a smaller pane the sunlit"
              + " and the shaded zone influence each other.");
    }
    if (glazing.panes().size() == 1) {
      warnings.add(
          "A single pane is outside the draft's scope, which is insulating glass (16.2). The same"
              + " heat balance is used.");
    }
    return warnings;
  }
}
