package org.panetherm.stress.resistance;

import java.util.List;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.text.Text;

/** The characteristic strength itself, without a safety factor. */
final class Characteristic extends PlyRule {
  private static final Factor F_E =
      new Factor("f_e", Factor.Kind.STRESS, StrengthText.F_E.of(), 5 * MPA, 120 * MPA);

  @Override
  public String name() {
    return "Characteristic";
  }

  @Override
  public Text sourceText() {
    return StrengthText.CHARACTERISTIC_SOURCE.of();
  }

  @Override
  public List<Factor> factors() {
    return List.of(F_E, F_B);
  }

  @Override
  Strength strength(Ply ply, Overrides overrides) {
    boolean annealed = ply.treatment() == Treatment.ANNEALED;
    double value =
        annealed ? overrides.valueOr(F_E, 36 * MPA) : prestressedStrength(ply, overrides);
    return new Strength(
        value, StrengthText.WITHOUT_SAFETY.of(describe(ply), term(annealed ? F_E : F_B, value)));
  }
}
