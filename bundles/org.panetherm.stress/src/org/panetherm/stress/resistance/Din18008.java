package org.panetherm.stress.resistance;

import java.util.List;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.text.Text;

/** The design strength of DIN 18008 at the edge. */
final class Din18008 extends PlyRule {
  private static final Factor K_MOD =
      new Factor("k_mod", Factor.Kind.NUMBER, StrengthText.K_MOD_ANNEALED.of(), 0.25, 1);
  private static final Factor K_C =
      new Factor("k_c", Factor.Kind.NUMBER, StrengthText.K_C.of(), 0.1, 1.8);

  @Override
  public String name() {
    return "DIN18008";
  }

  @Override
  public Text sourceText() {
    return StrengthText.DIN_18008_SOURCE.of();
  }

  @Override
  public List<Factor> factors() {
    return List.of(K_MOD, K_C, K_E, F_G, F_B, GAMMA_M, GAMMA_V);
  }

  @Override
  Strength strength(Ply ply, Overrides overrides) {
    double kC = overrides.valueOr(K_C, 1);
    if (ply.treatment() == Treatment.ANNEALED) {
      double kE = overrides.valueOr(K_E, 0.8);
      double kMod = overrides.valueOr(K_MOD, 0.4); // as for climate loads
      double fG = overrides.valueOr(F_G, FLOAT_STRENGTH);
      double gammaM = overrides.valueOr(GAMMA_M, 1.8);
      return derived(
          kE * kMod * kC * fG / gammaM,
          describe(ply),
          term(K_E, kE),
          "×",
          term(K_MOD, kMod),
          "×",
          term(K_C, kC),
          "×",
          term(F_G, fG),
          "/",
          term(GAMMA_M, gammaM));
    }
    double fB = prestressedStrength(ply, overrides);
    double gammaV = overrides.valueOr(GAMMA_V, 1.5);
    return derived(
        kC * fB / gammaV,
        describe(ply),
        term(K_C, kC),
        "×",
        term(F_B, fB),
        "/",
        term(GAMMA_V, gammaV));
  }
}
