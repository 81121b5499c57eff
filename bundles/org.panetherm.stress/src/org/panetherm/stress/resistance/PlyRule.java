package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.messages.GlassKindText;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/** A rule that judges each glass on its own, so that a laminate takes its weakest ply. */
abstract class PlyRule implements ResistanceRule {
  static final double MPA = 1e6;

  static final Factor K_E = new Factor("k_e", Factor.Kind.NUMBER, StrengthText.K_E.of(), 0.1, 1);
  static final Factor F_G =
      new Factor("f_g", Factor.Kind.STRESS, StrengthText.F_G.of(), 5 * MPA, 120 * MPA);
  static final Factor F_B =
      new Factor("f_b", Factor.Kind.STRESS, StrengthText.F_B.of(), 20 * MPA, 300 * MPA);
  static final Factor GAMMA_M =
      new Factor("gamma_m", Factor.Kind.NUMBER, StrengthText.GAMMA_M.of(), 1, 5);
  static final Factor GAMMA_V =
      new Factor("gamma_v", Factor.Kind.NUMBER, StrengthText.GAMMA_V.of(), 1, 5);

  static final double FLOAT_STRENGTH = 45 * MPA;

  abstract Strength strength(Ply ply, Overrides overrides);

  @Override
  public abstract Text sourceText();

  @Override
  public final String source() {
    return sourceText().english();
  }

  @Override
  public final Strength strength(Pane pane, Overrides overrides) {
    overrides.requireKnownTo(this);

    for (Ply ply : pane.plies()) {
      if (ply.enamelled() && ply.treatment() == Treatment.ANNEALED) {
        throw new CalculationException(StressErrorText.ENAMELLED_BUT_ANNEALED.of(name()));
      }
    }
    return Strength.weakest(pane.plies().stream().map(ply -> strength(ply, overrides)).toList());
  }

  @Override
  public final List<String> warnings(List<Pane> glasses, Overrides overrides) {
    return Text.english(warningTexts(glasses, overrides));
  }

  @Override
  public final List<Text> warningTexts(List<Pane> glasses, Overrides overrides) {
    List<Ply> plies = glasses.stream().flatMap(pane -> pane.plies().stream()).toList();
    List<Text> warnings = new ArrayList<>();
    if (overrides.has(F_B)
        && plies.stream()
                .filter(ply -> ply.treatment() != Treatment.ANNEALED)
                .map(PlyRule::describe)
                .distinct()
                .count()
            > 1) {
      warnings.add(StrengthText.ONE_F_B_FOR_ALL.of());
    }
    for (Factor factor : overrides.factors()) {
      if (plies.stream().noneMatch(ply -> dependsOn(ply, factor))) {
        warnings.add(StrengthText.FACTOR_WITHOUT_EFFECT.of(factor.name()));
      }
    }
    plies.stream()
        .map(Ply::material)
        .distinct()
        .filter(material -> !material.expandsLikeSodaLime())
        .forEach(material -> warnings.add(StrengthText.NOT_SODA_LIME.of(material.name(), name())));
    return warnings;
  }

  private boolean dependsOn(Ply ply, Factor factor) {
    Text usual = strength(ply, Overrides.NONE).derivationText();
    // The default may be the highest value, but no default is the one just below it.
    return !strength(ply, new Overrides(Map.of(factor, 0.99 * factor.highest())))
        .derivationText()
        .equals(usual);
  }

  /** f_b of a prestressed glass, in Pa. */
  static double prestressedStrength(Ply ply, Overrides overrides) {
    double plain = ply.treatment() == Treatment.TOUGHENED ? 120 : 70;
    double enamelled = ply.treatment() == Treatment.TOUGHENED ? 75 : 45;
    return overrides.valueOr(F_B, (ply.enamelled() ? enamelled : plain) * MPA);
  }

  static Text describe(Ply ply) {
    return describe(ply.treatment(), ply.enamelled());
  }

  static Text describe(Treatment treatment, boolean enamelled) {
    return enamelled ? GlassKindText.ENAMELLED.of(treatment.text()) : treatment.text();
  }

  /** A factor with its value, for a derivation. */
  static Text term(Factor factor, double value) {
    return Text.spaced(factor.name(), factor.valueText(value));
  }

  /** A strength from terms and the signs between them. */
  static Strength derived(double value, Text glass, Object... formula) {
    return new Strength(value, StrengthText.DERIVATION.of(glass, Text.spaced(formula)));
  }
}
