package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.messages.StressErrorText;

/** The factors of a rule that a check sets itself, in SI. */
public record Overrides(Map<Factor, Double> values) {
  public static final Overrides NONE = new Overrides(Map.of());

  public Overrides {
    values = Map.copyOf(values);
    for (Factor factor : sorted(values)) {
      if (!factor.allows(values.get(factor))) {
        throw new CalculationException(
            StressErrorText.FACTOR_OUT_OF_RANGE.of(
                factor.name(), factor.rangeText(), factor.valueText(values.get(factor))));
      }
    }
  }

  /** The overridden factors, by name. */
  public List<Factor> factors() {
    return sorted(values);
  }

  public boolean has(Factor factor) {
    return values.containsKey(factor);
  }

  public double valueOr(Factor factor, double standard) {
    return values.getOrDefault(factor, standard);
  }

  /** Refuses a factor that the rule would ignore. */
  public void requireKnownTo(ResistanceRule rule) {
    for (Factor factor : factors()) {
      if (!rule.factors().contains(factor)) {
        throw new CalculationException(
            StressErrorText.UNKNOWN_FACTOR.of(rule.name(), factor.name()));
      }
    }
  }

  private static List<Factor> sorted(Map<Factor, Double> values) {
    var factors = new ArrayList<>(values.keySet());
    factors.sort(Comparator.comparing(Factor::name));
    return factors;
  }
}
