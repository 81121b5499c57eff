package org.panetherm.report.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Inputs;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** One check: its verdict, what was checked under which climate, and what came out. */
record CheckChapter(Manuscript text, SubjectResult check) {
  private static final int SECTION_HEIGHT = 380;

  enum CheckChapterText implements Key {
    SECTION,
    EDGE_SECTION,
    RESULTS,
    NO_RULE,
    VERDICT,
    GOVERNING,
    LIMITS,
    DERIVATION,
    COMPARED,
    COMPARISON
  }

  void write() {
    text.chapter(HeadingText.CHECK.of(check.getName()));
    text.paragraph(ResultText.TITLE.of(check));
    verdict();
    text.section(
        HeadingText.RESERVATIONS,
        Concern.of(check).stream().map(Concern::text).toList(),
        "warnings");
    text.section(CheckChapterText.SECTION);
    text.figure(
        CheckChapterText.EDGE_SECTION,
        Drawings.section(check, Manuscript.WIDTH, SECTION_HEIGHT, text.language));
    Map<Boolean, List<Input>> ofClimate =
        check.getInputs().stream()
            .collect(
                Collectors.partitioningBy(
                    input -> Inputs.is(input, InputText.SITE, InputText.CLIMATE)));
    text.section(HeadingText.INPUTS);
    new InputTable(text).write(ofClimate.get(false));
    var cases = new CaseTables(text, check);
    text.section(HeadingText.CLIMATE);
    new InputTable(text).write(ofClimate.get(true));
    cases.climate();
    text.section(CheckChapterText.RESULTS);
    cases.governing();
    cases.places();
    new CheckFigures(text, check).write();
    cases.stresses();
    cases.room();
    text.remarks(check);
  }

  /** Also for the position of a schedule. */
  void verdict() {
    text.table(
        check.getRule() == null
            ? CheckChapterText.NO_RULE
            : CheckChapterText.VERDICT.of(check.getRule()),
        VerdictColumns.add(paneGrid(), Optional::of)
            .text(CheckChapterText.GOVERNING, this::governing));
    text.table(
        CheckChapterText.LIMITS,
        paneGrid()
            .text(HeadingText.KIND, ResultText.DESCRIPTION::of)
            .text(CheckChapterText.DERIVATION, Panes.judged(ResultText.DERIVATION::of)));
    comparisons();
  }

  private List<Text> governing(PaneResult pane) {
    return List.of(
        Panes.peaksOnHole(pane) ? Panes.JudgementText.AT_HOLE.of() : Text.EMPTY,
        Panes.governing(pane, ResultText.METHOD),
        Panes.governing(pane, ResultText.FACING),
        Phrases.day(Panes.governing(pane, ResultText.SITUATION)),
        Text.spaced(
            CalendarDay.of(pane).map(day -> text.unbroken(day.text())).orElse(""),
            Panes.time(pane)));
  }

  private void comparisons() {
    List<Assessment> rules =
        check.getPanes().isEmpty() ? List.of() : check.getPanes().get(0).getComparisons();
    if (rules.isEmpty()) {
      return;
    }
    Grid<PaneResult> grid = paneGrid();
    for (Assessment rule : rules) {
      grid.number(
          rule.getRule(),
          pane -> {
            Assessment one = pane.getComparisons().get(rules.indexOf(rule));
            return CheckChapterText.COMPARED.of(
                Phrases.amount(one.getDesignStrength(), 1, "MPa"), Numbers.percentText(one));
          });
    }
    text.table(CheckChapterText.COMPARISON, grid);
  }

  private Grid<PaneResult> paneGrid() {
    return text.grid(check.getPanes()).glass(pane -> pane);
  }
}
