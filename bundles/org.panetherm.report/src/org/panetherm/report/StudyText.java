package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;

/** Studies as text: a table with one row for each variant, and the answers. */
final class StudyText {
  private StudyText() {}

  static void write(List<StudyResult> studies, OutputStream out) throws IOException {
    var page = new Page();
    for (StudyResult study : studies) {
      page.title(
          "Study %s: %s of the check %s"
              .formatted(
                  study.getName(),
                  Words.count(study.getVariants().size(), "variant"),
                  study.getCheck()));
      page.gap().table(table(study));
      var reservations = StudyReservations.of(study);
      section(
          page,
          "Reservations",
          reservations.all().stream()
              .map(
                  one ->
                      "(%d) %s %s".formatted(reservations.number(one), one.reason(), one.remedy()))
              .toList());
      section(page, "Threshold", study.getThresholds().stream().map(StudySentences::of).toList());
      section(
          page,
          "Regression, valid only within the values above",
          study.getRegressions().stream().map(StudySentences::of).toList());
      section(page, "Notes", study.getNotes());
    }
    page.writeTo(out);
  }

  private static void section(Page page, String heading, List<String> sentences) {
    if (!sentences.isEmpty()) {
      page.heading(heading).bullets(sentences);
    }
  }

  static Table table(StudyResult study) {
    List<Variant> rows = study.getVariants();
    var table = new Table();
    var reservations = StudyReservations.of(study);
    for (VariedInput input : study.getInputs()) {
      table.key(input.getName(), rows, variant -> StudyRows.value(variant, input));
    }
    List<String> parts =
        rows.stream()
            .flatMap(row -> row.getPanes().stream())
            .map(VariantPane::getPart)
            .distinct()
            .toList();
    for (String part : parts) {
      table.number(part + "\nMPa", rows, variant -> stress(variant, part));
    }
    return table
        .number(
            "utilisation",
            rows,
            variant -> governing(variant, pane -> Numbers.percent(pane.getVerdict())))
        .text(
            "of", rows, variant -> parts.size() > 1 ? governing(variant, VariantPane::getPart) : "")
        .text("verdict", rows, variant -> verdict(variant, reservations));
  }

  private static String verdict(Variant variant, StudyReservations reservations) {
    if (StudyReservations.qualifyThePassOf(variant)) {
      return "passes with reservations (%s)"
          .formatted(reservations.numbers(StudyReservations.of(variant)));
    }
    return variant.getErrors().isEmpty()
        ? StudyRows.passes(variant).map(StudySentences::verdict).orElse("")
        : "not calculated";
  }

  private static String stress(Variant variant, String part) {
    return variant.getPanes().stream()
        .filter(pane -> pane.getPart().equals(part))
        .map(pane -> Numbers.fixed(pane.getStress(), 1))
        .findFirst()
        .orElse("");
  }

  private static String governing(Variant variant, Function<VariantPane, String> cell) {
    return StudyRows.governing(variant).map(cell).orElse("");
  }
}
