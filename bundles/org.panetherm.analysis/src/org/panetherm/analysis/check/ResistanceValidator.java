package org.panetherm.analysis.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.units.Kind;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.Allowable;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.GlazFile;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Resistance;
import org.panetherm.model.assembly.ResistanceUse;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.text.Text;

/** Checks resistance rules, and the factors that override theirs. */
public record ResistanceValidator(Catalogue catalogue) implements Validator {
  private static final double LEAST_STRESS = 1e6;
  private static final double MOST_STRESS = 1e9;
  private static final double MOST_DIFFERENCE = 1000;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Check check && isLeftOutside(neighbour(check, 1))) {
      reportLeftOutside(neighbour(check, 1), findings);
    } else if (element instanceof Resistance definition) {
      if (isLeftOutside(definition)) {
        reportLeftOutside(definition, findings);
      } else if (definition.getFormula() == null) {
        checkOwnRule(definition, findings);
      } else {
        checkFormula(definition, findings);
      }
    } else if (element instanceof ResistanceUse use) {
      checkFactors(
          use.getFactors(), ResistanceReader.rule(use.getResistance(), catalogue), findings);
    }
  }

  /** Factors without a formula, right behind a check without a rule, are meant for that check. */
  private static boolean isLeftOutside(Definition definition) {
    return definition instanceof Resistance rule
        && rule.getFormula() == null
        && rule.getAllowables().isEmpty()
        && !rule.getFactors().isEmpty()
        && neighbour(rule, -1) instanceof Check check
        && check.getResistance() == null
        && rule.getSource() == null;
  }

  /** Both the check and the rule report it, which withholds both; equal findings are shown once. */
  private static void reportLeftOutside(Definition rule, Findings findings) {
    findings.error(Place.of(rule), Codes.MISSING_BRACE, RuleCheckText.OUTSIDE_CHECK.of());
  }

  private static Definition neighbour(Definition definition, int step) {
    List<Definition> all = ((GlazFile) definition.eContainer()).getDefinitions();
    int index = all.indexOf(definition) + step;
    return index >= 0 && index < all.size() ? all.get(index) : null;
  }

  private void checkFormula(Resistance definition, Findings findings) {
    String name = definition.getFormula().getName();
    Optional<ResistanceRule> rule = catalogue.rule(name);
    if (rule.isEmpty()) {
      List<String> known = catalogue.rules().stream().map(ResistanceRule::name).toList();
      findings.error(
          Place.of(definition.getFormula()),
          Codes.UNKNOWN_NAME,
          RuleCheckText.UNKNOWN_FORMULA.of(
              Words.quoted(name),
              Text.spaced(Words.suggestionText(name, known), Words.pluginHintText())));
    } else if (!definition.getAllowables().isEmpty()) {
      findings.error(
          Place.of(definition.getAllowables().get(0)),
          Codes.CONFLICT,
          RuleCheckText.FORMULA_AND_ALLOWABLES.of());
    } else {
      checkFactors(definition.getFactors(), rule.get(), findings);
    }
  }

  private static void checkOwnRule(Resistance definition, Findings findings) {
    if (definition.getAllowables().isEmpty() || !definition.getFactors().isEmpty()) {
      findings.error(Place.of(definition), Codes.MISSING, RuleCheckText.NEITHER_KIND.of());
    } else if (definition.getSource() == null || definition.getSource().isBlank()) {
      findings.error(Place.of(definition), Codes.MISSING, RuleCheckText.NO_SOURCE.of());
    }
    Set<String> seen = new HashSet<>();
    for (Allowable allowable : definition.getAllowables()) {
      String glass = (allowable.isEnamelled() ? "enamelled " : "") + allowable.getTreatment();
      if (!seen.add(glass)) {
        findings.error(
            Place.of(allowable), Codes.REPEATED, RuleCheckText.ALLOWABLE_TWICE.of(glass));
      } else if (!isLimit(allowable.getLimit())) {
        findings.error(
            Place.of(allowable.getLimit()), Codes.RANGE, RuleCheckText.LIMIT_OUT_OF_RANGE.of());
      }
    }
  }

  private static boolean isLimit(Quantity limit) {
    return within(limit, Kind.STRESS, LEAST_STRESS, MOST_STRESS)
        || within(limit, Kind.TEMPERATURE_DIFFERENCE, 1, MOST_DIFFERENCE);
  }

  private static boolean within(Quantity quantity, Kind kind, double least, double most) {
    return kind.accepts(quantity.getUnit())
        && kind.of(quantity) >= least
        && kind.of(quantity) <= most;
  }

  private static void checkFactors(
      List<org.panetherm.model.assembly.Factor> factors, ResistanceRule rule, Findings findings) {
    Set<String> seen = new HashSet<>();
    for (var written : factors) {
      String name = written.getName();
      Place place = Place.of(written, Literals.FACTOR__NAME);
      Factor factor = rule.factor(name).orElse(null);
      if (factor == null) {
        List<String> known = rule.factors().stream().map(Factor::name).toList();
        findings.error(
            place,
            Codes.UNKNOWN_NAME,
            known.isEmpty()
                ? RuleCheckText.RULE_WITHOUT_FACTORS.of(rule.name(), Words.quoted(name))
                : RuleCheckText.UNKNOWN_FACTOR.of(rule.name(), Words.quoted(name), Text.or(known)));
      } else if (!seen.add(name)) {
        findings.error(place, Codes.REPEATED, RuleCheckText.FACTOR_TWICE.of(Words.quoted(name)));
      } else if (!within(
          written.getValue(), ResistanceReader.kind(factor), factor.lowest(), factor.highest())) {
        findings.error(
            Place.of(written.getValue()),
            Codes.RANGE,
            RuleCheckText.FACTOR_OUT_OF_RANGE.of(
                name, ResistanceReader.kind(factor).text(), factor.rangeText()));
      }
    }
  }
}
