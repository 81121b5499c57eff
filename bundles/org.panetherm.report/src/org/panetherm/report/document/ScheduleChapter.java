package org.panetherm.report.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.climate.Facing;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.document.CheckChapter.CheckChapterText;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Positions;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** A check with a schedule: one line for each position, and details for the worst only. */
record ScheduleChapter(Manuscript text, SubjectResult check, Schedule schedule) {
  private static final int MOST_DETAILED = 3;
  private static final int SECTION_HEIGHT = 300;

  private enum ScheduleChapterText implements Key {
    TITLE,
    FILE,
    ALL,
    PROBLEM,
    INPUTS,
    TEMPLATE,
    FACING,
    PANE,
    HIGHEST,
    GOVERNING,
    RESERVATIONS,
    SIZE,
    ALL_FACINGS,
    FACINGS,
    AMONG_WORST,
    GLAZING
  }

  ScheduleChapter(Manuscript text, SubjectResult check) {
    this(text, check, new Schedule(check));
  }

  void write() {
    text.chapter(ScheduleChapterText.TITLE.of(check.getName()));
    text.paragraph(ScheduleChapterText.FILE.of(check.getSchedule(), schedule.tally()));
    text.note(Positions.rows(check.getRows()));
    text.section(
        HeadingText.RESERVATIONS,
        Concern.of(check).stream()
            .map(
                one ->
                    one.positions().isEmpty()
                        ? one.text()
                        : Phrases.labelled(Schedule.names(one), one.text()))
            .toList(),
        "warnings");
    text.section(ScheduleChapterText.ALL);
    positions();
    text.bullets(
        check.getPositions().stream()
            .filter(one -> one.getResult() == null)
            .map(
                one ->
                    ScheduleChapterText.PROBLEM.of(
                        one.getName(), one.getRow(), ResultText.POSITION_PROBLEM.of(one)))
            .toList(),
        "errors");
    // Positions that share a calculation would only repeat its numbers.
    Map<SubjectResult, Position> worst = new LinkedHashMap<>();
    schedule.ranked().forEach(position -> worst.putIfAbsent(position.getResult(), position));
    worst.values().stream().limit(MOST_DETAILED).forEach(this::details);
    text.section(ScheduleChapterText.INPUTS);
    text.note(ScheduleChapterText.TEMPLATE);
    new InputTable(text).write(check.getInputs());
    glazings();
    List<Text> warnings = ResultText.WARNINGS.allOf(check);
    Phrases.owners(check.getPositions(), Position::getName, ResultText.POSITION_WARNINGS::allOf)
        .forEach((warning, names) -> warnings.add(Phrases.labelled(names, warning)));
    text.section(HeadingText.WARNINGS, warnings, "warnings");
    text.section(HeadingText.ASSUMPTIONS, ResultText.ASSUMPTIONS.allOf(check), "");
  }

  private void positions() {
    Grid<Position> grid =
        text.grid(check.getPositions())
            .text(HeadingText.POSITION, Position::getName)
            .text(HeadingText.GLAZING, Position::getGlazing)
            .number(HeadingText.SIZE, ScheduleChapter::size)
            .text(ScheduleChapterText.FACING, ScheduleChapter::facings)
            .number(
                ScheduleChapterText.PANE,
                one -> Schedules.worstPane(one).map(Panes::shortName).orElse(null));
    text.table(
        check.getRule() == null
            ? ScheduleChapterText.HIGHEST
            : ScheduleChapterText.GOVERNING.of(check.getRule()),
        VerdictColumns.add(grid, Schedules::worstPane)
            .number(ScheduleChapterText.RESERVATIONS, ScheduleChapter::reservationCount));
  }

  private static Object reservationCount(Position position) {
    int count = position.getResult() == null ? 0 : Standing.reservations(position).size();
    return count == 0 ? "" : count;
  }

  private static Text size(Position position) {
    return Positions.size(position, ScheduleChapterText.SIZE);
  }

  private static Object facings(Position position) {
    if (position.getResult() == null) {
      return position.getFacing();
    }
    List<Text> all =
        position.getResult().getCases().stream().map(ResultText.FACING::of).distinct().toList();
    return all.containsAll(Facing.EIGHT.stream().map(Facing::text).toList())
        ? ScheduleChapterText.ALL_FACINGS
        : all.stream().reduce(ScheduleChapterText.FACINGS::of).orElse(null);
  }

  private void details(Position position) {
    text.section(ScheduleChapterText.AMONG_WORST.of(position.getName()));
    Text size = size(position).equals(Text.EMPTY) ? Text.EMPTY : Text.spaced(size(position), "mm");
    text.paragraph(
        Series.Kind.DOTS.of(
            List.of(Phrases.of(position.getGlazing()), size, Phrases.of(facings(position)))));
    text.bullets(
        Standing.reservations(position).stream()
            .map(ResultText.REASON::of)
            .map(Phrases::reservation)
            .toList(),
        "warnings");
    new CheckChapter(text, position.getResult()).verdict();
    var cases = new CaseTables(text, position.getResult());
    cases.climate();
    cases.governing();
  }

  /** Imported ones and those of the library have no chapter of their own. */
  private void glazings() {
    List<Glazing> glazings =
        schedule.calculated().stream()
            .map(position -> Schedules.worstPane(position).orElseThrow().getElement())
            .filter(Objects::nonNull)
            .map(EObject::eContainer)
            .filter(Glazing.class::isInstance)
            .map(Glazing.class::cast)
            .distinct()
            .toList();
    for (Glazing glazing : glazings) {
      text.section(ScheduleChapterText.GLAZING.of(glazing.getName()));
      new InputTable(text).compact(Schedules.inputs(glazing, (Check) check.getElement()));
      text.figure(
          CheckChapterText.EDGE_SECTION,
          Drawings.section(
              glazing, ResultPart.WHOLE, Manuscript.WIDTH, SECTION_HEIGHT, text.language));
    }
  }
}
