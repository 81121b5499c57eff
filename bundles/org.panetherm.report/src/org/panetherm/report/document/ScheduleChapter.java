package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;

/** A check with a schedule: one line for each position, and details for the worst only. */
final class ScheduleChapter {
  private static final int MOST_DETAILED = 3;
  private static final int SECTION_HEIGHT = 300;

  private final Manuscript text;
  private final Wording words;
  private final SubjectResult check;
  private final Schedule schedule;

  ScheduleChapter(Manuscript text, SubjectResult check) {
    this.text = text;
    this.check = check;
    words = text.words;
    schedule = new Schedule(check);
  }

  void write() {
    text.chapter(words.say("Schedule %s", "Glasliste %s", check.getName()));
    text.paragraph(
        words.say("From the file %s. ", "Aus der Datei %s. ", check.getSchedule())
            + schedule.tally(words));
    text.note(schedule.rows(words));
    reservations();
    text.section(words.say("All positions", "Alle Positionen"));
    positions();
    problems();
    worst();
    text.section(words.say("Inputs and climate", "Eingaben und Klima"));
    text.note(
        words.say(
            "These are the template. Each row of the schedule replaces what it names.",
            "Dies ist die Vorlage. Jede Zeile der Glasliste ersetzt, was sie nennt."));
    text.plain(new InputTable(words).of(check.getInputs()), "");
    glazings();
    warnings();
    text.sentences(words.say("Assumptions", "Annahmen"), check.getAssumptions(), "");
  }

  private void reservations() {
    List<String> all = schedule.reservations(words);
    if (!all.isEmpty()) {
      text.section(words.say("Reservations", "Vorbehalte"));
      text.bullets(all, "warnings");
    }
  }

  private void positions() {
    Grid<Position> grid =
        new Grid<>(check.getPositions())
            .text(words.say("Position", "Position"), Position::getName)
            .text(words.say("Glazing", "Verglasung"), Position::getGlazing)
            .number(words.say("Size\nmm", "Maße\nmm"), this::size)
            .text(
                words.say("Facing", "Rich-\ntung"), position -> words.facings(position.getFacing()))
            .number(
                words.say("Pane", "Schei-\nbe"),
                position ->
                    pane(position)
                        .map(
                            pane ->
                                pane.getPart().startsWith("pane ")
                                    ? pane.getPart().substring("pane ".length())
                                    : words.part(pane.getPart()))
                        .orElse(""));
    text.table(
        check.getRule() == null
            ? words.say(
                "The pane with the highest stress in each position",
                "Scheibe mit der größten Spannung je Position")
            : words.say(
                "The governing pane of each position, by %s",
                "Maßgebende Scheibe je Position, nach %s", check.getRule()),
        new PaneColumns(words)
            .verdictIfAny(grid, ScheduleChapter::pane)
            .number(
                words.say("Reser-\nvations", "Vorbe-\nhalte"), ScheduleChapter::reservationCount));
  }

  private static String reservationCount(Position position) {
    int count = position.getResult() == null ? 0 : Standing.reservations(position).size();
    return count == 0 ? "" : String.valueOf(count);
  }

  private static Optional<PaneResult> pane(Position position) {
    return position.getResult() == null
        ? Optional.empty()
        : Optional.of(Schedule.worstPane(position));
  }

  private String size(Position position) {
    return position.getWidth() == null || position.getHeight() == null
        ? ""
        : words.compact(position.getWidth(), "") + " × " + words.compact(position.getHeight(), "");
  }

  private void problems() {
    text.bullets(
        check.getPositions().stream()
            .filter(position -> position.getResult() == null)
            .map(
                position ->
                    words.say(
                        "Position %s, row %s: %s",
                        "Position %s, Zeile %s: %s",
                        position.getName(),
                        position.getRow(),
                        words.translated(position.getProblem())))
            .toList(),
        "errors");
  }

  /** Positions that share a calculation would only repeat its numbers. */
  private void worst() {
    Map<SubjectResult, Position> worst = new LinkedHashMap<>();
    schedule.ranked().forEach(position -> worst.putIfAbsent(position.getResult(), position));
    for (Position position : worst.values().stream().limit(MOST_DETAILED).toList()) {
      text.section(
          words.say(
              "Among the worst: position %s",
              "Unter den ungünstigsten: Position %s", position.getName()));
      text.paragraph(
          Stream.of(
                  position.getGlazing(),
                  size(position).isEmpty() ? "" : size(position) + " mm",
                  words.facings(position.getFacing()))
              .filter(part -> part != null && !part.isEmpty())
              .collect(Collectors.joining(" · ")));
      text.bullets(
          Standing.reservations(position).stream()
              .map(
                  one ->
                      words.say(
                          "Reservation: %s", "Vorbehalt: %s", words.translated(one.getReason())))
              .toList(),
          "warnings");
      new CheckChapter(text, position.getResult()).verdict();
      var cases = new CaseTables(text, position.getResult());
      cases.climate();
      cases.governing();
    }
  }

  /** Imported ones and those of the library have no chapter of their own. */
  private void glazings() {
    List<Glazing> glazings =
        schedule.calculated().stream()
            .map(position -> Schedule.worstPane(position).getElement())
            .filter(Objects::nonNull)
            .map(EObject::eContainer)
            .filter(Glazing.class::isInstance)
            .map(Glazing.class::cast)
            .distinct()
            .toList();
    for (Glazing glazing : glazings) {
      text.section(words.say("Glazing %s", "Verglasung %s", glazing.getName()));
      text.plain(
          new InputTable(words)
              .compact(Schedules.inputs(glazing, (Check) schedule.check().getElement())),
          "");
      text.figure(
          words.say(
              "Section through the edge, to scale, with the outdoors on the left",
              "Maßstäblicher Schnitt durch den Rand, außen links"),
          Drawings.section(
              glazing, Optional.empty(), Manuscript.WIDTH, SECTION_HEIGHT, words::translated));
    }
  }

  private void warnings() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Position position : check.getPositions()) {
      position
          .getWarnings()
          .forEach(
              warning ->
                  names.computeIfAbsent(warning, key -> new ArrayList<>()).add(position.getName()));
    }
    List<String> warnings =
        new ArrayList<>(check.getWarnings().stream().map(words::translated).toList());
    names.forEach(
        (warning, positions) ->
            warnings.add(String.join(", ", positions) + ": " + words.translated(warning)));
    if (!warnings.isEmpty()) {
      text.section(words.say("Warnings", "Warnungen"));
      text.bullets(warnings, "warnings");
    }
  }
}
