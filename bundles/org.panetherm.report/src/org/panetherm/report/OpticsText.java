package org.panetherm.report;

import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.analysis.input.OpticsRemarks;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;

/** The EN 410 values of those glazings that have optical data, as a text table. */
final class OpticsText {
  static final String METHOD = "EN 410";

  private record Row(SubjectResult subject, CaseResult result) {
    String percent(String quantity) {
      return result.getValues().stream()
          .filter(value -> value.getQuantity().equals(quantity))
          .map(value -> Numbers.fixed(100 * value.getNumber(), 1))
          .collect(Collectors.joining(" / "));
    }
  }

  private OpticsText() {}

  static void write(Page page, List<SubjectResult> glazings) {
    List<Row> rows =
        glazings.stream()
            .flatMap(glazing -> glazing.getCases().stream().map(result -> new Row(glazing, result)))
            .filter(
                row -> row.result().getMethod().equals(METHOD) && !row.percent("g_value").isEmpty())
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    page.heading("Sun and light by EN 410, in %")
        .gap()
        .table(
            new Table()
                .key("Glazing", rows, row -> row.subject().getName())
                .number("g", rows, row -> row.percent("g_value"))
                .number("Secondary\nheat", rows, row -> row.percent("secondary_heat_transfer"))
                .number("Sun\npassed", rows, row -> row.percent("solar_transmittance"))
                .number("Sun\nreflected", rows, row -> row.percent("solar_reflectance"))
                .number("Light\npassed", rows, row -> row.percent("light_transmittance"))
                .number("Light\nreflected", rows, row -> row.percent("light_reflectance"))
                .text("Sun absorbed,\npane by pane", rows, row -> row.percent("absorptance")))
        .bullets(notes(rows));
  }

  private static List<String> notes(List<Row> rows) {
    String names =
        rows.stream()
            .map(Row::subject)
            .filter(
                glazing ->
                    glazing.getAssumptions().stream()
                        .anyMatch(text -> text.startsWith(OpticsRemarks.BROADBAND)))
            .map(SubjectResult::getName)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? List.of()
        : List.of("Less exact, because of broadband values: " + names + ".");
  }
}
