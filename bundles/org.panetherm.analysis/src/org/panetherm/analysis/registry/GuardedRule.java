package org.panetherm.analysis.registry;

import java.util.List;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.stress.resistance.Strength;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/**
 * A plugin's resistance rule, whose failures and nonsense become a message that names the plugin.
 */
public record GuardedRule(
    Extension<ResistanceRule> extension, Text sourceText, List<Factor> factors)
    implements ResistanceRule {
  /** In Pa. Outside these, the rule has most likely mistaken the unit. */
  private static final double LOWEST = 1e5;

  private static final double HIGHEST = 1e9;

  /** Asks once for all that describes the rule. */
  public static ResistanceRule of(Extension<ResistanceRule> extension) {

    Text from = PluginText.RULE_FROM.of(extension.origin().plugin(), extension.origin().version());
    ResistanceRule guarded =
        extension.call(
            rule ->
                new GuardedRule(
                    extension, Text.spaced(source(rule), from), List.copyOf(rule.factors())));
    extension.require(
        guarded.factors().stream()
            .allMatch(
                factor ->
                    factor.name() != null
                        && factor.kind() != null
                        && factor.lowest() <= factor.highest()),
        PluginText.INCOMPLETE_FACTOR.of());
    extension.require(extension.name().matches("[^\"\\\\]+"), PluginText.INVALID_RULE_NAME.of());
    return guarded;
  }

  private static Text source(ResistanceRule rule) {
    String bare = rule.source().strip();
    return bare.equals(rule.source()) ? rule.sourceText() : Text.of(bare);
  }

  @Override
  public String source() {
    return sourceText.english();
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
        PluginText.IMPOSSIBLE_STRENGTH.of(Figure.of(strength.value())));
    // A null string has become a text by now.
    Text derivation = strength.derivationText();
    extension.require(
        derivation != null && !derivation.equals(Text.of(null)),
        PluginText.DERIVATION_MISSING.of());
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

  @Override
  public List<Text> warningTexts(List<Pane> glasses, Overrides overrides) {
    return extension.call(rule -> List.copyOf(rule.warningTexts(glasses, overrides)));
  }
}
