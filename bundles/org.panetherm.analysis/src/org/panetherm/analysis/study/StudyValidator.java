package org.panetherm.analysis.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.assembly.Variation;
import org.panetherm.text.Figure;
import org.panetherm.text.Refusal;

/** Checks a study's inputs, ranges and size. Its values are checked in the variants. */
public final class StudyValidator implements Validator {
  @Override
  public void validate(EObject element, Findings findings) {
    if (!(element instanceof Study study)) {
      return;
    }
    var excerpt = new Excerpt(GlazResource.of(study), study.getCheck(), List.of());
    var draft = new VariantSource(excerpt.text());
    if (draft.at(VariantSource.CHECK).child("schedule").isPresent()) {
      findings.error(
          Place.of(study, Literals.STUDY__CHECK), Codes.CONFLICT, VariationText.SCHEDULED.of());
      return;
    }
    List<Axis> axes = new ArrayList<>();
    Map<String, String> varied = new LinkedHashMap<>();
    BigInteger size = BigInteger.ONE;
    for (Variation variation : study.getVariations()) {
      try {
        Axis axis = Axis.of(variation);
        for (String target : new InputPath(excerpt, axis.path()).locate(draft)) {
          claim(varied, target, axis);
        }
        axes.add(axis);
        size = size.multiply(BigInteger.valueOf(axis.values().size()));
      } catch (Refusal unfit) {
        findings.error(Place.of(variation.getInput()), Codes.STUDY, unfit.text());
      }
    }
    if (size.compareTo(BigInteger.valueOf(Axis.MOST_VARIANTS)) > 0) {
      findings.error(
          Place.of(study),
          Codes.STUDY,
          VariationText.TOO_MANY_VARIANTS.of(new Figure(new BigDecimal(size)), Axis.MOST_VARIANTS));
    }
    if (axes.size() == study.getVariations().size()) {
      checkQuestions(study, axes, findings);
    }
  }

  private static void claim(Map<String, String> varied, String target, Axis axis) throws Refusal {
    for (Map.Entry<String, String> earlier : varied.entrySet()) {
      String other = earlier.getKey();
      if (other.equals(target)
          || other.startsWith(target + "#")
          || target.startsWith(other + "#")) {
        throw new Refusal(VariationText.VARIED_TWICE.of(Words.quoted(earlier.getValue())));
      }
    }
    varied.put(target, axis.name());
  }

  private static void checkQuestions(Study study, List<Axis> axes, Findings findings) {
    if (study.isThreshold()) {
      Place place = Place.of(study, Literals.STUDY__THRESHOLD);
      if (axes.stream().noneMatch(Axis::isRange)) {
        findings.error(place, Codes.STUDY, VariationText.THRESHOLD_WITHOUT_RANGE.of());
      } else if (study.getCheck().getResistance() == null
          && axes.stream().noneMatch(axis -> axis.name().equals("resistance"))) {
        findings.error(place, Codes.STUDY, VariationText.THRESHOLD_WITHOUT_VERDICT.of());
      }
    }
    if (study.isRegression() && axes.stream().noneMatch(axis -> axis.numbers().size() > 1)) {
      findings.error(
          Place.of(study, Literals.STUDY__REGRESSION),
          Codes.STUDY,
          VariationText.REGRESSION_WITHOUT_QUANTITY.of());
    }
  }
}
