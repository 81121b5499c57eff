package org.panetherm.report;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;

/** The U values of a file's glazings and frames, as text tables. */
final class UValueText {
  /** The declared conditions of a glazing, or one of its designs. */
  private record Row(SubjectResult subject, CaseResult result) {
    boolean isDesign() {
      return !Words.orEmpty(result.getSituation()).isEmpty();
    }

    String value(String quantity, int decimals) {
      return result.getValues().stream()
          .filter(value -> value.getQuantity().equals(quantity))
          .map(value -> Numbers.fixed(value.getNumber(), decimals))
          .findFirst()
          .orElse("");
    }
  }

  private UValueText() {}

  static void writeFrames(Page page, List<SubjectResult> frames) {
    List<Row> rows =
        frames.stream()
            .flatMap(frame -> frame.getCases().stream().map(result -> new Row(frame, result)))
            .toList();
    if (!rows.isEmpty()) {
      page.heading("U values of frames, in W/(m² K)")
          .gap()
          .table(
              new Table()
                  .key("Frame", rows, row -> row.subject().getName())
                  .number("Around a unit of", rows, row -> row.result().getSituation())
                  .number("U_f", rows, row -> row.value("frame_u_value", 2)));
    }
  }

  static void write(Page page, List<SubjectResult> glazings) {
    if (glazings.isEmpty()) {
      return;
    }
    List<Row> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (SubjectResult glazing : glazings) {
      glazing.getCases().stream()
          .filter(result -> !result.getMethod().equals(OpticsText.METHOD))
          .forEach(result -> rows.add(new Row(glazing, result)));
      glazing
          .getWarnings()
          .forEach(text -> warnings.add("Warning for " + glazing.getName() + ": " + text));
    }
    page.heading("U values by EN 673:2011, in W/(m² K)")
        .gap()
        .table(
            new Table()
                .key("Glazing", rows, row -> row.subject().getName())
                .key("Design", rows, row -> row.result().getSituation())
                .number("Declared", rows, row -> row.value("declared_u_value", 1))
                .number(
                    "Calculated",
                    rows,
                    row -> row.value(row.isDesign() ? "design_u_value" : "u_value", 3))
                .text("Build-up", rows, row -> row.isDesign() ? "" : row.subject().getTitle()))
        .bullets(warnings);
  }
}
