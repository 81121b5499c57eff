package org.panetherm.analysis.registry;

import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.glazing.Figures;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.resistance.Strength;

/**
 * A plugin's resistance rule, whose failures and nonsense become a message that names the plugin.
 */
public record GuardedRule(Extension<ResistanceRule> extension, String source, List<Factor> factors)
    implements ResistanceRule {
  /** In Pa. Outside these, the rule has most likely mistaken the unit. */
  private static final double LOWEST = 1e5;

  private static final double HIGHEST = 1e9;

  /** Asks once for all that describes the rule. */
  public static ResistanceRule of(Extension<ResistanceRule> extension) {
    if (extension.origin().isBuiltIn()) {
      return extension.value();
    }
    String from =
        " (From the plugin "
            + extension.origin().plugin()
            + " "
            + extension.origin().version()
            + ".)";
    ResistanceRule guarded =
        extension.call(
            rule ->
                new GuardedRule(
                    extension, rule.source().strip() + from, List.copyOf(rule.factors())));
    extension.require(
        guarded.factors().stream()
            .allMatch(
                factor ->
                    factor.name() != null
                        && factor.kind() != null
                        && factor.lowest() <= factor.highest()),
        "has a factor without a name, a kind or a range");
    extension.require(
        extension.name().matches("[^\"\\\\]+"), "has a quotation mark or a backslash in its name");
    return guarded;
  }

  @Override
  public String name() {
    return extension.name();
  }

  @Override
  public Strength strength(Pane pane, Overrides overrides) {
    Strength strength = extension.call(rule -> rule.strength(pane, overrides));
    extension.require(
        strength.value() >= LOWEST && strength.value() <= HIGHEST,
        "returned a strength of " + Figures.text(strength.value()) + " Pa, which no glass has");
    extension.require(strength.derivation() != null, "did not say how its strength comes about");
    return strength;
  }

  @Override
  public List<Factor> alternatives(Factor factor) {
    return extension.call(rule -> List.copyOf(rule.alternatives(factor)));
  }

  @Override
  public List<String> warnings(List<Pane> glasses, Overrides overrides) {
    return extension.call(rule -> List.copyOf(rule.warnings(glasses, overrides)));
  }
}
