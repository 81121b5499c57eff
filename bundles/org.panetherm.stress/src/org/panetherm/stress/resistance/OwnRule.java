package org.panetherm.stress.resistance;

import java.util.HashSet;
import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Treatment;
import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.stress.messages.StrengthText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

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
      ParameterText.ALLOWANCE.requirePositive(value, PlyRule.describe(treatment, enamelled));
    }
  }

  public OwnRule {
    allowances = List.copyOf(allowances);
    if (source.isBlank()) {
      throw new CalculationException(StressErrorText.RULE_WITHOUT_SOURCE.of(name));
    }
    var kinds = new HashSet<Text>();
    for (Allowance allowance : allowances) {
      Text kind = PlyRule.describe(allowance.treatment(), allowance.enamelled());
      if (!kinds.add(kind)) {
        throw new CalculationException(StressErrorText.LIMIT_TWICE.of(name, kind));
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
    return Strength.weakest(pane.plies().stream().map(ply -> strength(pane, ply)).toList());
  }

  private Strength strength(Pane pane, Ply ply) {
    Text kind = PlyRule.describe(ply.treatment(), ply.enamelled());
    for (Allowance allowance : allowances) {
      if (allowance.treatment() == ply.treatment() && allowance.enamelled() == ply.enamelled()) {
        if (allowance.limit() == Limit.STRESS) {
          return new Strength(
              allowance.value(),
              StrengthText.ALLOWABLE_STRESS.of(kind, Strength.megapascals(allowance.value())));
        }
        return new Strength(
            allowance.value() * pane.stressPerKelvin(),
            StrengthText.ALLOWABLE_DIFFERENCE.of(
                kind, Figure.of(allowance.value()), Strength.megapascals(pane.stressPerKelvin())));
      }
    }
    throw new CalculationException(StressErrorText.LIMIT_MISSING.of(name, kind));
  }
}
