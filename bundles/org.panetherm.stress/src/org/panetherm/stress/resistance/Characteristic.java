package org.panetherm.stress.resistance;

import java.util.List;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;

/** The characteristic strength itself, without a safety factor. */
final class Characteristic extends PlyRule {
  private static final Factor F_E =
      new Factor(
          "f_e",
          Factor.Kind.STRESS,
          "characteristic strength of an annealed edge",
          5 * MPA,
          120 * MPA);

  @Override
  public String name() {
    return "Characteristic";
  }

  @Override
  public String source() {
    return "Characteristic strengths of soda-lime float glass, without any safety factor: an"
        + " annealed edge from the Thermobruch report (2.1), the others second-hand.";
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
        value, describe(ply) + ": " + term(annealed ? F_E : F_B, value) + ", no safety factor");
  }
}
