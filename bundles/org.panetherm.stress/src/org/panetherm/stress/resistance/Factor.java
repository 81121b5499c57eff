package org.panetherm.stress.resistance;

import org.panetherm.stress.messages.StrengthText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A figure of a resistance rule that a check may override.
 *
 * @param name as a check writes it, such as k_mod
 * @param lowest the least valid value, in SI
 * @param highest the greatest valid value, in SI
 */
public record Factor(String name, Kind kind, Text meaningText, double lowest, double highest) {
  /** What a factor measures: a plain number, a stress in Pa or a time in s. */
  public enum Kind {
    NUMBER,
    STRESS,
    TIME
  }

  /** With a meaning that is the same in every language. */
  public Factor(String name, Kind kind, String meaning, double lowest, double highest) {
    this(name, kind, Text.of(meaning), lowest, highest);
  }

  public String meaning() {
    return meaningText.english();
  }

  public boolean allows(double value) {
    return value >= lowest && value <= highest;
  }

  /** Such as "0.25 to 1". */
  @Deprecated
  public String range() {
    return rangeText().english();
  }

  public Text rangeText() {
    return StrengthText.RANGE.of(valueText(lowest), valueText(highest));
  }

  /** A value in SI, written with its usual unit. */
  public String text(double value) {
    return valueText(value).english();
  }

  public Text valueText(double value) {
    return switch (kind) {
      case NUMBER -> Figure.of(value);
      case STRESS -> Text.spaced(Strength.megapascals(value), "MPa");
      case TIME ->
          value < 60
              ? Text.spaced(Figure.of(value), "s")
              : Text.spaced(Figure.of(value / 3600), "h");
    };
  }
}
