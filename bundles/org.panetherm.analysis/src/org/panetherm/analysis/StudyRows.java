package org.panetherm.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;

/** Reads the variants of a study's result. */
public final class StudyRows {
  private StudyRows() {}

  /** The value that an input has in a variant, as written. */
  public static String value(Variant variant, VariedInput input) {
    return variant.getValues().get(((StudyResult) input.eContainer()).getInputs().indexOf(input));
  }

  /** The same as a number, for an input that has numbers. */
  public static double number(Variant variant, VariedInput input) {
    return input.getNumbers().get(input.getValues().indexOf(value(variant, input)));
  }

  /** The inputs of a variant but for some, each as its name and value. */
  public static List<String> held(StudyResult study, Variant variant, List<VariedInput> free) {
    return study.getInputs().stream()
        .filter(input -> !free.contains(input))
        .map(input -> input.getName() + " " + value(variant, input))
        .toList();
  }

  /** The variants that differ only in the free inputs, by what they hold, in the study's order. */
  public static Map<List<String>, List<Variant>> groups(StudyResult study, List<VariedInput> free) {
    return study.getVariants().stream()
        .collect(
            Collectors.groupingBy(
                variant -> held(study, variant, free), LinkedHashMap::new, Collectors.toList()));
  }

  /** The pane with the highest utilisation; none where the variant has no verdict. */
  public static Optional<VariantPane> governing(Variant variant) {
    return variant.getPanes().stream()
        .filter(pane -> pane.getVerdict() != null)
        .max(Comparator.comparingDouble(pane -> pane.getVerdict().getUtilisation()));
  }

  /** Whether all panes pass; empty where the variant has no verdict. */
  public static Optional<Boolean> passes(Variant variant) {
    return variant.getPanes().stream()
        .filter(pane -> pane.getVerdict() != null)
        .map(pane -> pane.getVerdict().isPassed())
        .reduce(Boolean::logicalAnd);
  }
}
