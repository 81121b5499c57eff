package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.panetherm.analysis.StudyRows;
import org.panetherm.analysis.study.StudyReservations;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Regression;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Threshold;
import org.panetherm.model.results.Turn;
import org.panetherm.model.results.Variant;
import org.panetherm.model.results.VariantPane;
import org.panetherm.model.results.VariedInput;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.StudyChart;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Panes.JudgementText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.VariedInputs;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** A study: its chart, one line for each variant, and what was searched for or fitted. */
record StudyChapter(Manuscript text, StudyResult study) {
  private static final int CHART_HEIGHT = 420;

  private enum StudyChapterText implements Key {
    TITLE,
    PURPOSE,
    CHART,
    RESERVATIONS,
    NUMBER,
    REASON,
    REMEDY,
    THRESHOLDS,
    HELD,
    FINDING,
    REGRESSIONS,
    EQUATION,
    RESIDUAL,
    NOTES,
    VARIANTS,
    RESERVED,
    TURN,
    ALL_PASS,
    ALL_FAIL,
    WITH_RESERVATIONS,
    REFUSED
  }

  void write() {
    var reservations = StudyReservations.of(study);
    text.chapter(StudyChapterText.TITLE.of(study.getName()));
    text.paragraph(StudyChapterText.PURPOSE.of(study.getCheck()));
    text.figure(
        StudyChapterText.CHART,
        StudyChart.of(study, Manuscript.WIDTH, CHART_HEIGHT, text.language));
    variants(reservations);
    text.table(
        StudyChapterText.RESERVATIONS,
        text.grid(reservations.all())
            .number(StudyChapterText.NUMBER, reservations::number)
            .text(StudyChapterText.REASON, one -> one.reason())
            .text(StudyChapterText.REMEDY, one -> one.remedy()));
    text.table(
        StudyChapterText.THRESHOLDS,
        text.grid(study.getThresholds())
            .text(
                StudyChapterText.HELD,
                one -> Series.Kind.SEMICOLONS.of(VariedInputs.held(study, one.getHeld())))
            .text(HeadingText.INPUT, one -> VariedInputs.name(one.getInput()))
            .text(StudyChapterText.FINDING, one -> finding(one, reservations)));
    text.table(
        StudyChapterText.REGRESSIONS,
        text.grid(study.getRegressions())
            .text(
                StudyChapterText.HELD,
                fit -> Series.Kind.SEMICOLONS.of(VariedInputs.held(study, fit.getHeld())))
            .glass(fit -> fit)
            .text(StudyChapterText.EQUATION, StudyChapter::equation)
            .number(
                "R²",
                fit ->
                    fit.getDetermination() == null ? "" : Figure.fixed(fit.getDetermination(), 4))
            .number(StudyChapterText.RESIDUAL, fit -> Figure.fixed(fit.getLargestResidual(), 2)));
    text.section(StudyChapterText.NOTES, ResultText.STUDY_NOTES.allOf(study), "");
  }

  private void variants(StudyReservations reservations) {
    Grid<Variant> grid = text.grid(study.getVariants());
    study
        .getInputs()
        .forEach(input -> grid.text(VariedInputs.name(input), variant -> value(variant, input)));
    study.getVariants().stream()
        .flatMap(variant -> variant.getPanes().stream())
        .map(ResultPart::of)
        .distinct()
        .forEach(part -> grid.number(text.stressOf(part), variant -> stress(variant, part)));
    grid.number(
            HeadingText.UTILISATION,
            variant ->
                StudyRows.governing(variant)
                    .map(VariantPane::getVerdict)
                    .map(Numbers::percentText)
                    .orElse(null))
        .column(HeadingText.VERDICT, "label verdict", variant -> verdict(variant, reservations))
        .failing(
            variant -> !variant.getErrors().isEmpty() || !StudyRows.passes(variant).orElse(true));
    text.table(StudyChapterText.VARIANTS, grid);
  }

  private static Text verdict(Variant variant, StudyReservations reservations) {
    if (StudyReservations.qualifyThePassOf(variant)) {
      return StudyChapterText.RESERVED.of(reservations.numbers(StudyReservations.of(variant)));
    }
    return variant.getErrors().isEmpty()
        ? StudyRows.passes(variant).map(Panes::verdict).orElse(Text.EMPTY)
        : JudgementText.NOT_CALCULATED.of();
  }

  private static Object value(Variant variant, VariedInput input) {
    return input.getNumbers().isEmpty()
        ? VariedInputs.value(input, StudyRows.value(variant, input))
        : Phrases.amount(Text.of(StudyRows.number(variant, input)), input.getUnit());
  }

  private static Text stress(Variant variant, ResultPart part) {
    return variant.getPanes().stream()
        .filter(part::owns)
        .map(pane -> Figure.fixed(pane.getStress(), 1))
        .findFirst()
        .orElse(Text.EMPTY);
  }

  private static Text finding(Threshold threshold, StudyReservations reservations) {
    // With all digits, because rounding could carry a value across the turn.
    DoubleFunction<Text> exact =
        number -> Phrases.amount(Figure.significant(number, 0), threshold.getInput().getUnit());
    List<Text> lines = new ArrayList<>();
    for (Turn turn : threshold.getTurns()) {
      lines.add(
          StudyChapterText.TURN.of(
              exact.apply(turn.getPassing()), Panes.name(turn), exact.apply(turn.getFailing())));
    }
    if (lines.isEmpty() && threshold.getPassed() + threshold.getFailed() > 0) {
      lines.add(
          (threshold.getFailed() == 0 ? StudyChapterText.ALL_PASS : StudyChapterText.ALL_FAIL)
              .of());
    }
    if (threshold.getPassed() > 0 && !StudyReservations.of(threshold).isEmpty()) {
      lines.add(
          StudyChapterText.WITH_RESERVATIONS.of(
              reservations.numbers(StudyReservations.of(threshold))));
    }
    if (threshold.getRefused() > 0) {
      lines.add(StudyChapterText.REFUSED.of(threshold.getRefused()));
    }
    return Phrases.lines(lines);
  }

  private static Text equation(Regression fit) {
    List<Text> terms = new ArrayList<>(List.of(Text.of(fit.getConstant())));
    for (int i = 0; i < fit.getInputs().size(); i++) {
      VariedInput input = fit.getInputs().get(i);
      double slope = fit.getSlopes().get(i);
      String unit = input.getUnit().isEmpty() ? "" : "[" + input.getUnit() + "]";
      terms.add(
          Text.spaced(slope < 0 ? "−" : "+", Math.abs(slope), "×", VariedInputs.name(input), unit));
    }
    return Phrases.lines(terms);
  }
}
