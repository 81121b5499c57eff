package org.panetherm.stress.resistance;

import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.EdgeFinish;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;

/** The design strength of EN 16612. */
final class En16612 extends PlyRule {
  private static final double HOUR = 3600;
  private static final Factor K_MOD =
      new Factor("k_mod", Factor.Kind.NUMBER, "factor for the duration of the load", 0.25, 1);
  private static final Factor DURATION =
      new Factor(
          "duration", Factor.Kind.TIME, "duration of the load, which gives k_mod", 1, 1e6 * HOUR);
  private static final Factor K_SP =
      new Factor("k_sp", Factor.Kind.NUMBER, "factor for the surface profile", 0.1, 1);
  private static final Factor K_V =
      new Factor("k_v", Factor.Kind.NUMBER, "factor for the way of prestressing", 0.1, 1);

  @Override
  public String name() {
    return "EN16612";
  }

  @Override
  public String source() {
    return "The figures of EN 16612 are second-hand and hold for soda-lime float glass; check them"
        + " against the standard.";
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
      throw new CalculationException("Give k_mod or the duration from which it follows, not both.");
    }
    double duration = overrides.valueOr(DURATION, 8 * HOUR);
    double fromDuration = 0.663 * Math.pow(duration / HOUR, -1.0 / 16);
    double kMod =
        overrides.valueOr(K_MOD, Math.max(K_MOD.lowest(), Math.min(K_MOD.highest(), fromDuration)));
    double kSp = overrides.valueOr(K_SP, 1);
    double fG = overrides.valueOr(F_G, FLOAT_STRENGTH);
    double gammaM = overrides.valueOr(GAMMA_M, 1.8);
    double glass = kMod * kSp * fG / gammaM;
    String glassTerms =
        term(K_MOD, kMod)
            + (overrides.has(K_MOD) ? "" : " (" + DURATION.text(duration) + ")")
            + " × "
            + term(K_SP, kSp)
            + " × "
            + term(F_G, fG)
            + " / "
            + term(GAMMA_M, gammaM);
    if (ply.treatment() == Treatment.ANNEALED) {
      double kE = overrides.valueOr(K_E, edgeFactor(ply.edge()));
      return new Strength(
          kE * glass,
          "annealed, " + ply.edge().label() + " edge: " + term(K_E, kE) + " × " + glassTerms);
    }
    double kV = overrides.valueOr(K_V, 1);
    double fB = prestressedStrength(ply, overrides);
    double gammaV = overrides.valueOr(GAMMA_V, 1.2);
    return new Strength(
        glass + kV * (fB - fG) / gammaV,
        describe(ply)
            + ": "
            + glassTerms
            + " + "
            + term(K_V, kV)
            + " × ("
            + term(F_B, fB)
            + " - f_g) / "
            + term(GAMMA_V, gammaV));
  }

  private static double edgeFactor(EdgeFinish edge) {
    return switch (edge) {
      case CUT, ARRISSED, GROUND -> 0.8;
      case SEAMED -> 0.9;
      case POLISHED -> 1;
    };
  }
}
