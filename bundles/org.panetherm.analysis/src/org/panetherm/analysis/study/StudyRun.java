package org.panetherm.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StudyRows;
import org.panetherm.dsl.Words;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Definition;
import org.panetherm.model.assembly.Study;
import org.panetherm.model.assembly.Variation;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariedInput;
import org.panetherm.stress.Progress;
import org.panetherm.text.Refusal;

/** Calculates the variants of a valid study, and answers its questions. */
public final class StudyRun {
  /** Checks a text as if it stood in the study's file. */
  @FunctionalInterface
  public interface Checker {
    Outcome check(String text, Progress progress);
  }

  private StudyRun() {}

  /**
   * Returns the result. A variant with an error does not stop the others.
   *
   * @param sound tells whether a definition that a value names is free of errors
   */
  public static StudyResult of(
      Study study,
      Predicate<Definition> sound,
      Checker checker,
      UnaryOperator<String> digest,
      Progress progress) {
    List<Axis> axes = new ArrayList<>();
    Variants variants;
    try {
      for (Variation variation : study.getVariations()) {
        axes.add(Axis.of(variation));
      }
      variants = new Variants(study, axes, sound, checker);
    } catch (Refusal unfit) {
      throw new IllegalArgumentException("the study was not validated", unfit);
    }
    StudyResult result = ResultsFactory.eINSTANCE.createStudyResult();
    result.setName(study.getName());
    result.setElement(study);
    result.setCheck(study.getCheck().getName());
    axes.forEach(axis -> result.getInputs().add(describe(axis)));
    List<List<String>> combinations = combinations(axes);
    for (List<String> values : combinations) {
      result
          .getVariants()
          .add(variants.calculate(values, progress.scaled(1.0 / combinations.size())));
    }
    if (study.isThreshold()) {
      Thresholds.add(result, axes, values -> variants.calculate(values, progress.scaled(0)));
    }
    if (study.isRegression()) {
      Regressions.add(result);
    }
    noteIdleInputs(result);
    result.setFingerprint(
        digest.apply(
            List.of(study.getName(), study.isThreshold(), study.isRegression(), combinations)
                + variants.fingerprints()));
    return result;
  }

  private static VariedInput describe(Axis axis) {
    VariedInput input = ResultsFactory.eINSTANCE.createVariedInput();
    input.setName(axis.name());
    input.getValues().addAll(axis.values());
    input.getNumbers().addAll(axis.numbers());
    input.setUnit(axis.numbers().isEmpty() || axis.unit() == null ? "" : axis.unit());
    return input;
  }

  private static List<List<String>> combinations(List<Axis> axes) {
    List<List<String>> rows = List.of(List.of());
    for (Axis axis : axes) {
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      axis.values().stream()
                          .map(value -> Stream.concat(row.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return rows;
  }

  /** A flat line may only mean that the method does not see the input. */
  private static void noteIdleInputs(StudyResult result) {
    for (VariedInput input : result.getInputs()) {
      List<List<Variant>> series =
          StudyRows.groups(result, List.of(input)).values().stream()
              .map(group -> group.stream().filter(one -> one.getErrors().isEmpty()).toList())
              .filter(group -> group.size() > 1)
              .toList();
      if (!series.isEmpty()
          && series.stream()
              .allMatch(group -> group.stream().map(StudyRun::figures).distinct().count() == 1)) {
        ResultText.STUDY_NOTES.addAll(
            result, List.of(VariationText.IDLE_INPUT.of(Words.quoted(input.getName()))));
      }
    }
  }

  private static List<Double> figures(Variant variant) {
    return variant.getPanes().stream()
        .flatMap(
            pane ->
                Stream.of(
                    pane.getStress(),
                    pane.getVerdict() == null ? 0 : pane.getVerdict().getDesignStrength()))
        .toList();
  }
}
