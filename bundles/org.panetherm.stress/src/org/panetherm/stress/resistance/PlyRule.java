package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;

/** A rule that judges each glass on its own, so that a laminate takes its weakest ply. */
abstract class PlyRule implements ResistanceRule {
  static final double MPA = 1e6;

  static final Factor K_E =
      new Factor("k_e", Factor.Kind.NUMBER, "edge strength factor of annealed glass", 0.1, 1);
  static final Factor F_G =
      new Factor(
          "f_g",
          Factor.Kind.STRESS,
          "characteristic bending strength of annealed glass",
          5 * MPA,
          120 * MPA);
  static final Factor F_B =
      new Factor(
          "f_b",
          Factor.Kind.STRESS,
          "characteristic bending strength of every prestressed glass in the unit",
          20 * MPA,
          300 * MPA);
  static final Factor GAMMA_M =
      new Factor("gamma_m", Factor.Kind.NUMBER, "partial factor of annealed glass", 1, 5);
  static final Factor GAMMA_V =
      new Factor("gamma_v", Factor.Kind.NUMBER, "partial factor of the prestress", 1, 5);

  static final double FLOAT_STRENGTH = 45 * MPA;

  abstract Strength strength(Ply ply, Overrides overrides);

  @Override
  public final Strength strength(Pane pane, Overrides overrides) {
    overrides.requireKnownTo(this);
    Strength weakest = null;
    for (Ply ply : pane.plies()) {
      if (ply.enamelled() && ply.treatment() == Treatment.ANNEALED) {
        throw new CalculationException(
            name()
                + " gives no strength for enamelled glass that is annealed. Enamel is fired in:"
                + " state whether the glass is heat-strengthened or toughened.");
      }
      Strength strength = strength(ply, overrides);
      if (weakest == null || strength.value() < weakest.value()) {
        weakest = strength;
      }
    }
    return pane.plies().size() == 1
        ? weakest
        : new Strength(weakest.value(), "weakest ply, " + weakest.derivation());
  }

  @Override
  public final List<String> warnings(List<Pane> glasses, Overrides overrides) {
    List<Ply> plies = glasses.stream().flatMap(pane -> pane.plies().stream()).toList();
    List<String> warnings = new ArrayList<>();
    if (overrides.has(F_B)
        && plies.stream()
                .filter(ply -> ply.treatment() != Treatment.ANNEALED)
                .map(PlyRule::describe)
                .distinct()
                .count()
            > 1) {
      warnings.add(
          "The stated f_b is used for every prestressed glass, although this glazing has several kinds.");
    }
    for (Factor factor : overrides.factors()) {
      if (plies.stream().noneMatch(ply -> dependsOn(ply, factor))) {
        warnings.add(
            "The stated "
                + factor.name()
                + " has no effect on any glass here. Check each pane's treatment.");
      }
    }
    plies.stream()
        .map(Ply::material)
        .distinct()
        .filter(material -> !material.expandsLikeSodaLime())
        .forEach(
            material ->
                warnings.add(
                    material.name()
                        + " expands unlike soda-lime glass, for which the strengths of "
                        + name()
                        + " hold. Check that they apply to it."));
    return warnings;
  }

  private boolean dependsOn(Ply ply, Factor factor) {
    String usual = strength(ply, Overrides.NONE).derivation();
    // The default may be the highest value, but no default is the one just below it.
    return !strength(ply, new Overrides(Map.of(factor, 0.99 * factor.highest())))
        .derivation()
        .equals(usual);
  }

  /** f_b of a prestressed glass, in Pa. */
  static double prestressedStrength(Ply ply, Overrides overrides) {
    double plain = ply.treatment() == Treatment.TOUGHENED ? 120 : 70;
    double enamelled = ply.treatment() == Treatment.TOUGHENED ? 75 : 45;
    return overrides.valueOr(F_B, (ply.enamelled() ? enamelled : plain) * MPA);
  }

  static String describe(Ply ply) {
    return (ply.enamelled() ? "enamelled " : "") + ply.treatment().label();
  }

  /** A factor with its value, for a derivation. */
  static String term(Factor factor, double value) {
    return factor.name() + " " + factor.text(value);
  }
}
