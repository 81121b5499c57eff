package org.panetherm.stress.bipv;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.messages.StressErrorText;

/**
 * The shares of the sun that a module keeps.
 *
 * @param active over the cells or the film, in open circuit
 * @param clear everywhere else
 * @param efficiency what leaves the active area as power at the maximum power point
 */
public record Absorption(double active, double clear, double efficiency) {
  /** Thermobruch report, 15.4 and 13.3. */
  public static final Absorption DRAFT = new Absorption(0.95, 0.05, 0.22);

  public Absorption {
    ParameterText.CELL_ABSORPTANCE.requireShare(active);
    ParameterText.CLEAR_ABSORPTANCE.requireShare(clear);
    ParameterText.EFFICIENCY.requireShare(efficiency);
  }

  /** The share that becomes heat in the active area. */
  public double heat(boolean atMaximumPower) {
    if (atMaximumPower && efficiency > active) {
      throw new CalculationException(StressErrorText.EFFICIENCY_TOO_HIGH.of());
    }
    return atMaximumPower ? active - efficiency : active;
  }
}
