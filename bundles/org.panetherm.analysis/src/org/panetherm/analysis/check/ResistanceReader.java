package org.panetherm.analysis.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.dsl.units.Kind;
import org.panetherm.glazing.Treatment;
import org.panetherm.model.assembly.Allowable;
import org.panetherm.model.assembly.Resistance;
import org.panetherm.model.assembly.ResistanceUse;
import org.panetherm.stress.resistance.Factor;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.OwnRule;
import org.panetherm.stress.resistance.ResistanceRule;

/** Turns a valid resistance definition, and a check's use of it, into records. */
final class ResistanceReader {
  private ResistanceReader() {}

  static CheckPlan.Resistance read(ResistanceUse use, Catalogue catalogue) {
    Resistance definition = use.getResistance();
    ResistanceRule rule = rule(definition, catalogue);
    Map<Factor, Double> values = new HashMap<>();
    // The check's factors come last, and so replace the definition's.
    for (var stated : List.of(definition.getFactors(), use.getFactors())) {
      Map<Factor, Double> own = new HashMap<>();
      for (var written : stated) {
        Factor factor = rule.factor(written.getName()).orElseThrow();
        own.put(factor, kind(factor).of(written.getValue()));
        rule.alternatives(factor).forEach(values::remove);
      }
      values.putAll(own);
    }
    return new CheckPlan.Resistance(definition.getName(), rule, new Overrides(values));
  }

  static ResistanceRule rule(Resistance definition, Catalogue catalogue) {
    if (definition.getFormula() != null) {
      return catalogue.rule(definition.getFormula().getName()).orElseThrow();
    }
    List<OwnRule.Allowance> allowances =
        definition.getAllowables().stream().map(ResistanceReader::allowance).toList();
    return new OwnRule(definition.getName(), definition.getSource(), allowances);
  }

  static Kind kind(Factor factor) {
    return switch (factor.kind()) {
      case NUMBER -> Kind.NUMBER;
      case STRESS -> Kind.STRESS;
      case TIME -> Kind.DURATION;
    };
  }

  private static OwnRule.Allowance allowance(Allowable allowable) {
    boolean isStress = Kind.STRESS.accepts(allowable.getLimit().getUnit());
    return new OwnRule.Allowance(
        Treatment.valueOf(allowable.getTreatment().name()),
        allowable.isEnamelled(),
        isStress ? OwnRule.Limit.STRESS : OwnRule.Limit.TEMPERATURE_DIFFERENCE,
        (isStress ? Kind.STRESS : Kind.TEMPERATURE_DIFFERENCE).of(allowable.getLimit()));
  }
}
