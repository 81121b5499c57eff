package org.panetherm.report.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.Numbers;
import org.panetherm.report.Page;
import org.panetherm.report.StudyAnswerText;
import org.panetherm.report.StudySentences;
import org.panetherm.report.internal.VariedInputs;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Studies as text: a table with one row for each variant, and the answers. */
public final class StudyText {
  private StudyText() {}

  public static void write(List<StudyResult> studies, Locale language, OutputStream out)
      throws IOException {
    var page = new Page(language);
    for (StudyResult study : studies) {
      page.title(
          StudyAnswerText.TITLE.of(study.getName(), study.getVariants().size(), study.getCheck()));
      page.gap().table(table(study));
      var reservations = StudyReservations.of(study);
      section(
          page,
          StudyAnswerText.RESERVATIONS.of(),
          reservations.all().stream()
              .map(
                  one ->
                      StudyAnswerText.RESERVATION.of(
                          reservations.number(one), one.reason(), one.remedy()))
              .toList());
      section(
          page,
          StudyAnswerText.THRESHOLD.of(),
          study.getThresholds().stream().map(StudySentences::text).toList());
      section(
          page,
          StudyAnswerText.REGRESSION.of(),
          study.getRegressions().stream().map(StudySentences::text).toList());
      section(page, StudyAnswerText.NOTES.of(), ResultText.STUDY_NOTES.allOf(study));
    }
    page.writeTo(out);
  }

  private static void section(Page page, Text heading, List<? extends Text> sentences) {
    if (!sentences.isEmpty()) {
      page.heading(heading).bullets(sentences);
    }
  }

  public static Table table(StudyResult study) {
    List<Variant> rows = study.getVariants();
    var table = new Table();
    var reservations = StudyReservations.of(study);
    for (VariedInput input : study.getInputs()) {
      table.key(
          VariedInputs.name(input),
          rows,
          variant -> VariedInputs.value(input, StudyRows.value(variant, input)));
    }
    List<ResultPart> parts =
        rows.stream()
            .flatMap(row -> row.getPanes().stream())
            .map(ResultPart::of)
            .distinct()
            .toList();
    for (ResultPart part : parts) {
      table.number(StudyAnswerText.STRESS.of(part.text()), rows, variant -> stress(variant, part));
    }
    return table
        .number(
            StudyAnswerText.UTILISATION,
            rows,
            variant -> governing(variant, pane -> Numbers.percentText(pane.getVerdict())))
        .text(
            StudyAnswerText.GOVERNING,
            rows,
            variant ->
                parts.size() > 1
                    ? governing(variant, pane -> ResultPart.of(pane).text())
                    : Text.EMPTY)
        .text(StudyAnswerText.VERDICT, rows, variant -> verdict(variant, reservations));
  }

  private static Text verdict(Variant variant, StudyReservations reservations) {
    if (StudyReservations.qualifyThePassOf(variant)) {
      return StudyAnswerText.PASSES_RESERVED.of(
          reservations.numbers(StudyReservations.of(variant)));
    }
    return variant.getErrors().isEmpty()
        ? StudyRows.passes(variant)
            .map(passed -> Text.of(passed ? StudyAnswerText.PASSES : StudyAnswerText.FAILS))
            .orElse(Text.EMPTY)
        : StudyAnswerText.NOT_CALCULATED.of();
  }

  private static Text stress(Variant variant, ResultPart part) {
    return variant.getPanes().stream()
        .filter(part::owns)
        .map(pane -> Figure.fixed(pane.getStress(), 1))
        .findFirst()
        .orElse(Text.EMPTY);
  }

  private static Text governing(Variant variant, Function<VariantPane, Text> cell) {
    return StudyRows.governing(variant).map(cell).orElse(Text.EMPTY);
  }
}
