package org.panetherm.stress.near;

import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.messages.StressErrorText;

/**
 * The air between something and the glass, in m.
 *
 * @param distance from the glass; zero where it touches
 * @param opening at the top and at the bottom, for each metre of width; zero for a closed gap
 */
public record Spacing(double distance, double opening) {
  public Spacing {
    if (!(opening >= 0 && opening <= distance && Double.isFinite(distance))) {
      throw new CalculationException(StressErrorText.OPENING_OUTSIDE_DISTANCE.of());
    }
  }
}
