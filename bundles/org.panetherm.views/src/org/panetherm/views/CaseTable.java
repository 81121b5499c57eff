package org.panetherm.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panetherm.climate.Facing;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.Value;
import org.panetherm.views.CaseColumn.Words;

/** The rows and columns for all cases of a file. */
record CaseTable(List<CaseColumn> columns, List<CaseRow> rows) {
  static final CaseTable EMPTY = new CaseTable(List.of(), List.of());

  static CaseTable of(List<ShownCheck> checks) {
    Map<String, CaseColumn> quantities = new LinkedHashMap<>();
    List<CaseRow> rows = new ArrayList<>();

    for (ShownCheck check : checks) {
      for (ShownCase shown : check.cases()) {
        for (Value value : shown.result().getValues()) {
          quantities.computeIfAbsent(
              value.getQuantity(), name -> new CaseColumn.Reported(name, value.getUnit()));
        }
        numbersByPart(shown)
            .forEach(
                (part, numbers) ->
                    rows.add(
                        new CaseRow(
                            shown.key(),
                            part,
                            numbers,
                            assessment(shown, part),
                            shown.governs(part),
                            shown.stale())));
      }
    }
    List<CaseColumn> columns =
        new ArrayList<>(
            List.of(Words.CHECK, Words.METHOD, Words.FACING, Words.SITUATION, Words.PART));
    Optional.ofNullable(quantities.remove(ShownCase.EDGE_STRESS)).ifPresent(columns::add);
    if (checks.stream().anyMatch(check -> check.element().getResistance() != null)
        || rows.stream().anyMatch(row -> row.assessment().isPresent())) {
      columns.add(new CaseColumn.Utilisation());
    }
    columns.add(Words.REMARK);
    columns.addAll(quantities.values());
    return new CaseTable(columns, rows);
  }

  /** What holds for the whole case, such as its weather, stands in the row of each part. */
  private static Map<ResultPart, Map<String, Double>> numbersByPart(ShownCase shown) {
    Map<ResultPart, Map<String, Double>> parts = new LinkedHashMap<>();
    for (Value value : shown.result().getValues()) {
      parts
          .computeIfAbsent(ResultPart.of(value), part -> new HashMap<>())
          .put(value.getQuantity(), value.getNumber());
    }
    if (parts.size() > 1 && parts.containsKey(ResultPart.WHOLE)) {
      Map<String, Double> whole = parts.remove(ResultPart.WHOLE);
      parts.values().forEach(numbers -> whole.forEach(numbers::putIfAbsent));
    }
    return parts;
  }

  /**
   * A verdict rests on the methods of the highest dimension; the others only serve for comparison.
   */
  private static Optional<Assessment> assessment(ShownCase shown, ResultPart part) {
    OptionalDouble stress = shown.stress(part);
    return shown
        .pane(part)
        .filter(
            pane -> pane.getVerdict() != null && stress.isPresent() && shown.result().isCounted())
        .map(
            pane ->
                shown.governs(part)
                    ? pane.getVerdict()
                    : against(pane.getVerdict(), stress.getAsDouble()));
  }

  private static Assessment against(Assessment verdict, double stress) {
    Assessment assessment = ResultsFactory.eINSTANCE.createAssessment();
    assessment.setUtilisation(stress / verdict.getDesignStrength());
    assessment.setPassed(verdict.isPassed() || assessment.getUtilisation() <= 1);
    return assessment;
  }

  /** The rows that match each term of a filter. Commas part the terms. */
  List<CaseRow> matching(String filter) {
    Stream<CaseRow> kept = rows.stream();
    for (String term : filter.toLowerCase(Locale.ROOT).split(",")) {
      String sought = term.strip();
      if (!sought.isEmpty()) {
        // "S" means the facing, not every word with an s in it.
        boolean facing =
            Facing.EIGHT.stream()
                .anyMatch(one -> one.text().in(LinkedView.LANGUAGE).equalsIgnoreCase(sought));
        kept =
            kept.filter(
                row ->
                    facing
                        ? Words.FACING.text(row).equalsIgnoreCase(sought)
                        : Stream.of(Words.values())
                            .anyMatch(
                                column ->
                                    column.text(row).toLowerCase(Locale.ROOT).contains(sought)));
      }
    }
    return kept.toList();
  }
}
