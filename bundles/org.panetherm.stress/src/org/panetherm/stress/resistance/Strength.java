package org.panetherm.stress.resistance;

import java.util.Comparator;
import java.util.List;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** The stress in Pa that a pane's edge may bear, and one line on how it comes about. */
public record Strength(double value, Text derivationText) {
  public Strength {
    ParameterText.DESIGN_STRENGTH.requirePositive(value, derivationText);
  }

  /** With a derivation that is the same in every language. */
  public Strength(double value, String derivation) {
    this(value, Text.of(derivation));
  }

  public String derivation() {
    return derivationText.english();
  }

  static Text megapascals(double pascals) {
    return Figure.of(pascals / 1e6);
  }

  /** That of a pane, from those of its plies. */
  static Strength weakest(List<Strength> plies) {
    Strength weakest =
        plies.stream().min(Comparator.comparingDouble(Strength::value)).orElseThrow();
    return plies.size() == 1
        ? weakest
        : new Strength(weakest.value, StrengthText.WEAKEST_PLY.of(weakest.derivationText));
  }
}
