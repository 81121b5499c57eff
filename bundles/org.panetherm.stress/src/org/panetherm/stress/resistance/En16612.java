package org.panetherm.stress.resistance;

import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/** The design strength of EN 16612. */
final class En16612 extends PlyRule {
  private static final double HOUR = 3600;
  private static final Factor K_MOD =
      new Factor("k_mod", Factor.Kind.NUMBER, StrengthText.K_MOD.of(), 0.25, 1);
  private static final Factor DURATION =
      new Factor("duration", Factor.Kind.TIME, StrengthText.DURATION.of(), 1, 1e6 * HOUR);
  private static final Factor K_SP =
      new Factor("k_sp", Factor.Kind.NUMBER, StrengthText.K_SP.of(), 0.1, 1);
  private static final Factor K_V =
      new Factor("k_v", Factor.Kind.NUMBER, StrengthText.K_V.of(), 0.1, 1);

  @Override
  public String name() {
    return "EN16612";
  }

  @Override
  public Text sourceText() {
    return StrengthText.EN_16612_SOURCE.of();
  }

  @Override
  public List<Factor> factors() {
    return List.of(K_MOD, DURATION, K_E, K_SP, K_V, F_G, F_B, GAMMA_M, GAMMA_V);
  }

  @Override
  public List<Factor> alternatives(Factor factor) {
    return factor.equals(K_MOD)
        ? List.of(DURATION)
        : factor.equals(DURATION) ? List.of(K_MOD) : List.of();
  }

  @Override
  Strength strength(Ply ply, Overrides overrides) {
    if (overrides.has(K_MOD) && overrides.has(DURATION)) {
      throw new CalculationException(StressErrorText.K_MOD_AND_DURATION.of());
    }
    double duration = overrides.valueOr(DURATION, 8 * HOUR);
    double fromDuration = 0.663 * Math.pow(duration / HOUR, -1.0 / 16);
    double kMod =
        overrides.valueOr(K_MOD, Math.max(K_MOD.lowest(), Math.min(K_MOD.highest(), fromDuration)));
    double kSp = overrides.valueOr(K_SP, 1);
    double fG = overrides.valueOr(F_G, FLOAT_STRENGTH);
    double gammaM = overrides.valueOr(GAMMA_M, 1.8);
    double glass = kMod * kSp * fG / gammaM;
    Text kModTerm =
        overrides.has(K_MOD)
            ? term(K_MOD, kMod)
            : StrengthText.FROM_DURATION.of(term(K_MOD, kMod), DURATION.valueText(duration));
    Text glassTerms =
        Text.spaced(kModTerm, "×", term(K_SP, kSp), "×", term(F_G, fG), "/", term(GAMMA_M, gammaM));
    if (ply.treatment() == Treatment.ANNEALED) {
      double kE = overrides.valueOr(K_E, edgeFactor(ply.edge()));
      Text edge = StrengthText.WITH_EDGE.of(describe(ply), ply.edge().text());
      return derived(kE * glass, edge, term(K_E, kE), "×", glassTerms);
    }
    double kV = overrides.valueOr(K_V, 1);
    double fB = prestressedStrength(ply, overrides);
    double gammaV = overrides.valueOr(GAMMA_V, 1.2);
    Text prestress = StrengthText.PRESTRESS.of(term(K_V, kV), term(F_B, fB), term(GAMMA_V, gammaV));
    return derived(glass + kV * (fB - fG) / gammaV, describe(ply), glassTerms, "+", prestress);
  }

  private static double edgeFactor(EdgeFinish edge) {
    return switch (edge) {
      case CUT, ARRISSED, GROUND -> 0.8;
      case SEAMED -> 0.9;
      case POLISHED -> 1;
    };
  }
}
