package org.panetherm.stress.resistance;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;

/**
 * A user's rule: an allowable stress or temperature difference for each treatment, and the text
 * that names its source.
 */
public record OwnRule(String name, String source, List<Allowance> allowances)
    implements ResistanceRule {
  /** What an allowance limits: a stress in Pa, or a temperature difference in K. */
  public enum Limit {
    STRESS,
    TEMPERATURE_DIFFERENCE
  }

  /**
   * What one kind of glass may bear. Enamel weakens glass, so enamelled glass needs an allowance of
   * its own.
   */
  public record Allowance(Treatment treatment, boolean enamelled, Limit limit, double value) {
    public Allowance {
      Figures.requirePositive(
          value, "The allowable value for " + kind(treatment, enamelled) + " glass");
    }
  }

  public OwnRule {
    allowances = List.copyOf(allowances);
    if (source.isBlank()) {
      throw new CalculationException(
          "The resistance rule " + name + " needs a source: say where its figures come from.");
    }
    var kinds = new TreeSet<String>();
    for (Allowance allowance : allowances) {
      String kind = kind(allowance.treatment(), allowance.enamelled());
      if (!kinds.add(kind)) {
        throw new CalculationException(
            "The resistance rule " + name + " has two limits for " + kind + " glass.");
      }
    }
  }

  @Override
  public List<Factor> factors() {
    return List.of();
  }

  @Override
  public Strength strength(Pane pane, Overrides overrides) {
    overrides.requireKnownTo(this);
    Strength weakest =
        pane.plies().stream()
            .map(ply -> strength(pane, ply))
            .min(Comparator.comparingDouble(Strength::value))
            .orElseThrow();
    return pane.plies().size() == 1
        ? weakest
        : new Strength(weakest.value(), "weakest ply, " + weakest.derivation());
  }

  private Strength strength(Pane pane, Ply ply) {
    String kind = kind(ply.treatment(), ply.enamelled());
    for (Allowance allowance : allowances) {
      if (allowance.treatment() == ply.treatment() && allowance.enamelled() == ply.enamelled()) {
        if (allowance.limit() == Limit.STRESS) {
          return new Strength(
              allowance.value(),
              kind + ": allowable stress " + Strength.megapascals(allowance.value()));
        }
        return new Strength(
            allowance.value() * pane.stressPerKelvin(),
            kind
                + ": allowable difference "
                + Figures.text(allowance.value())
                + " K × "
                + Strength.megapascals(pane.stressPerKelvin())
                + "/K");
      }
    }
    throw new CalculationException(
        "The resistance rule " + name + " has no limit for " + kind + " glass. Add one.");
  }

  private static String kind(Treatment treatment, boolean enamelled) {
    return (enamelled ? "enamelled " : "") + treatment.label();
  }
}
