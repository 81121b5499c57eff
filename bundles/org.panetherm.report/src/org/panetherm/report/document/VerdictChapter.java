package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.dsl.Finding;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The answer, before all that it rests on. With errors there is no overall verdict. */
record VerdictChapter(Manuscript text, Dossier dossier) {
  private static final int MOST_POSITIONS = 5;

  private enum FirstChapterText implements Key {
    TITLE,
    GLAZINGS,
    U_VALUE,
    G_VALUE,
    LIGHT,
    RESERVATION,
    SCHEDULE,
    WORST_POSITIONS,
    POSITION_WARNINGS,
    CHECK,
    RULE,
    PANES,
    ON_LINE
  }

  private record Line(SubjectResult check, PaneResult pane) {}

  void write() {
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    text.chapter(FirstChapterText.TITLE);
    new VerdictBanner(text, dossier).write();
    text.bullets(dossier.errors().stream().map(this::placed).toList(), "errors");
    text.bullets(reservations(checks), "warnings");
    checks.stream().filter(Schedule::isOne).map(Schedule::new).forEach(this::schedule);
    panes(checks);
    text.table(
        FirstChapterText.GLAZINGS,
        text.grid(dossier.subjects(SubjectKind.GLAZING))
            .text(HeadingText.GLAZING, SubjectResult::getName)
            .text(HeadingText.BUILD_UP, ResultText.TITLE::of)
            .number(FirstChapterText.U_VALUE, first("declared_u_value", 1))
            .number(FirstChapterText.G_VALUE, first("g_value", 2))
            .number(FirstChapterText.LIGHT, first("light_transmittance", 2)));
    text.section(HeadingText.WARNINGS, warnings(), "warnings");
  }

  /** Each once, behind the checks and positions that it concerns. */
  private static List<Text> reservations(List<SubjectResult> checks) {
    Map<Text, List<String>> owners = new LinkedHashMap<>();
    for (SubjectResult check : checks) {
      for (Concern concern : Concern.of(check)) {
        String positions =
            concern.positions().isEmpty() ? "" : " (" + Schedule.names(concern) + ")";
        owners
            .computeIfAbsent(concern.text(), key -> new ArrayList<>())
            .add(check.getName() + positions);
      }
    }
    return owners.keySet().stream()
        .<Text>map(one -> FirstChapterText.RESERVATION.of(owners.get(one), one))
        .toList();
  }

  private void schedule(Schedule schedule) {
    String name = schedule.check().getName();
    text.paragraph(FirstChapterText.SCHEDULE.of(name, schedule.tally()));
    Grid<Position> grid =
        text.grid(schedule.ranked().stream().limit(MOST_POSITIONS).toList())
            .text(HeadingText.POSITION, Position::getName)
            .text(HeadingText.GLAZING, Position::getGlazing)
            .glass(position -> Schedules.worstPane(position).orElseThrow());
    text.table(
        FirstChapterText.WORST_POSITIONS.of(name), VerdictColumns.add(grid, Schedules::worstPane));
    if (schedule.calculated().stream().anyMatch(position -> !position.getWarnings().isEmpty())) {
      text.bullets(List.of(FirstChapterText.POSITION_WARNINGS), "warnings");
    }
  }

  private void panes(List<SubjectResult> checks) {
    List<Line> lines =
        checks.stream()
            .flatMap(check -> check.getPanes().stream().map(pane -> new Line(check, pane)))
            .toList();
    Grid<Line> grid =
        text.grid(lines)
            .text(FirstChapterText.CHECK, line -> line.check.getName())
            .glass(Line::pane)
            .text(FirstChapterText.RULE, line -> line.check.getRule());
    text.table(FirstChapterText.PANES, VerdictColumns.add(grid, line -> Optional.of(line.pane)));
  }

  private static Function<SubjectResult, Text> first(String quantity, int decimals) {
    return subject ->
        Cases.having(subject, quantity).stream()
            .findFirst()
            .map(result -> Cases.number(result, quantity, decimals))
            .orElse(Text.EMPTY);
  }

  /** Those of the results under their subjects' names, then the rest with their places. */
  private List<Text> warnings() {
    Map<Text, List<String>> owners =
        Phrases.owners(
            dossier.outcome().results().getSubjects(),
            SubjectResult::getName,
            ResultText.WARNINGS::allOf);
    List<Text> warnings = new ArrayList<>();
    owners.forEach(
        (warning, names) -> warnings.add(Phrases.labelled(new LinkedHashSet<>(names), warning)));

    dossier.findings().stream()
        .filter(finding -> !finding.isError() && !owners.containsKey(finding.text()))
        .forEach(finding -> warnings.add(placed(finding)));
    return warnings;
  }

  private Text placed(Finding finding) {
    String file = dossier.name(finding.file());
    return Phrases.labelled(
        finding.line() > 0 ? FirstChapterText.ON_LINE.of(file, finding.line()) : file,
        finding.text());
  }
}
