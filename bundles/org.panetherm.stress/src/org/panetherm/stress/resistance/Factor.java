package org.panetherm.stress.resistance;

import org.panetherm.glazing.Figures;

/**
 * A figure of a resistance rule that a check may override.
 *
 * @param name as a check writes it, such as k_mod
 * @param lowest the least valid value, in SI
 * @param highest the greatest valid value, in SI
 */
public record Factor(String name, Kind kind, String meaning, double lowest, double highest) {
  /** What a factor measures: a plain number, a stress in Pa or a time in s. */
  public enum Kind {
    NUMBER,
    STRESS,
    TIME
  }

  public boolean allows(double value) {
    return value >= lowest && value <= highest;
  }

  /** Such as "0.25 to 1". */
  public String range() {
    return text(lowest) + " to " + text(highest);
  }

  /** A value in SI, written with its usual unit. */
  public String text(double value) {
    return switch (kind) {
      case NUMBER -> Figures.text(value);
      case STRESS -> Strength.megapascals(value);
      case TIME -> value < 60 ? Figures.text(value) + " s" : Figures.text(value / 3600) + " h";
    };
  }
}
