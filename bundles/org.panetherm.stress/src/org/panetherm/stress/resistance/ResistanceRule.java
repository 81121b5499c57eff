package org.panetherm.stress.resistance;

import java.util.List;
import java.util.Optional;
import org.panetherm.glazing.Pane;
import org.panetherm.text.Text;

/**
 * Says what stress the edge of a pane may bear, at the extension point {@code
 * org.panetherm.analysis.resistanceRules}. Stresses are in Pa. Implementations hold no state that
 * changes: several threads call them.
 */
public interface ResistanceRule {
  /** The rules that ship with the product. None of them is a default. */
  static List<ResistanceRule> builtIn() {
    return List.of(new En16612(), new Din18008(), new Characteristic());
  }

  /** As a check names it, such as "EN16612". */
  String name();

  /** A sentence on where the figures come from, to be shown with a verdict. */
  String source();

  default Text sourceText() {
    return Text.of(source());
  }

  /** What a check may override. */
  List<Factor> factors();

  /** The factors that say the same as one in another way, and that it therefore replaces. */
  default List<Factor> alternatives(Factor factor) {
    return List.of();
  }

  /** The factor with a name such as "k_mod". */
  default Optional<Factor> factor(String name) {
    return factors().stream().filter(factor -> factor.name().equals(name)).findFirst();
  }

  /**
   * The design strength of a pane.
   *
   * @throws CalculationException if the rule gives none for this glass
   */
  Strength strength(Pane pane, Overrides overrides);

  /** Sentences on what is doubtful in the use of this rule for these glasses. */
  default List<String> warnings(List<Pane> glasses, Overrides overrides) {
    return List.of();
  }

  default List<Text> warningTexts(List<Pane> glasses, Overrides overrides) {
    return Text.allOf(warnings(glasses, overrides));
  }
}
