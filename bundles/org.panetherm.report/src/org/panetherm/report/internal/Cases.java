package org.panetherm.report.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Finds the values of cases by the codes of their quantities. */
public final class Cases {
  public static final String EDGE_STRESS = "edge_stress";
  public static final String HOLE_STRESS = "hole_stress";
  public static final String AIR = "air_temperature";
  public static final String OPERATIVE = "operative_temperature";
  public static final String LOAD = "load";
  public static final String LOWEST_ROOM = "min_room_temperature";
  public static final String HIGHEST_ROOM = "max_room_temperature";
  public static final String OPTICS = "EN 410";

  private Cases() {}

  public static Stream<Value> values(List<CaseResult> cases, String quantity) {
    return cases.stream()
        .flatMap(one -> one.getValues().stream())
        .filter(value -> value.getQuantity().equals(quantity));
  }

  public static Optional<Value> highest(List<CaseResult> cases, ResultPart part, String quantity) {
    return values(cases, quantity)
        .filter(part::owns)
        .max(Comparator.comparingDouble(Value::getNumber));
  }

  public static Optional<Value> find(CaseResult result, ResultPart part, String quantity) {
    return values(List.of(result), quantity).filter(part::owns).findFirst();
  }

  /** A part's highest stress among some cases, be it on the outer edge or at a hole. */
  public static Optional<Value> stress(List<CaseResult> cases, ResultPart part) {
    return Stream.of(EDGE_STRESS, HOLE_STRESS)
        .flatMap(quantity -> highest(cases, part, quantity).stream())
        .max(Comparator.comparingDouble(Value::getNumber));
  }

  public static Optional<Value> stress(CaseResult result, ResultPart part) {
    return stress(List.of(result), part);
  }

  /** The number alone, or nothing. */
  public static Text number(CaseResult result, ResultPart part, String quantity, int decimals) {
    return find(result, part, quantity)
        .map(value -> Figure.fixed(value.getNumber(), decimals))
        .orElse(Text.EMPTY);
  }

  /** The same for the case as a whole. */
  public static Text number(CaseResult result, String quantity, int decimals) {
    return number(result, ResultPart.WHOLE, quantity, decimals);
  }

  public static DoubleSummaryStatistics range(List<CaseResult> cases, String quantity) {
    return values(cases, quantity).mapToDouble(Value::getNumber).summaryStatistics();
  }

  /** Those that have such a value. */
  public static List<CaseResult> having(SubjectResult subject, String quantity) {
    return subject.getCases().stream()
        .filter(one -> values(List.of(one), quantity).findAny().isPresent())
        .toList();
  }

  public static Map<Text, List<CaseResult>> byMethod(SubjectResult subject) {
    return subject.getCases().stream()
        .collect(
            Collectors.groupingBy(ResultText.METHOD::of, LinkedHashMap::new, Collectors.toList()));
  }

  public static List<ResultPart> parts(CaseResult result) {
    return result.getValues().stream().map(ResultPart::of).distinct().toList();
  }

  public static CaseResult warmestDay(SubjectResult simulation) {
    return Collections.max(
        simulation.getCases(),
        Comparator.comparingDouble(day -> range(List.of(day), AIR).getMax()));
  }
}
