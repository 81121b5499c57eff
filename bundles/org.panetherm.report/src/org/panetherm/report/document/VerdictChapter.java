package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;

/** The answer, before all that it rests on. With errors there is no overall verdict. */
record VerdictChapter(Manuscript text, Dossier dossier) {
  private static final int MOST_POSITIONS = 5;

  private record Line(SubjectResult check, PaneResult pane) {}

  void write() {
    Wording words = text.words;
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    text.chapter(words.say("Verdict", "Ergebnis"));
    text.add(dossier.isComplete() ? new VerdictBanner(words, checks).block() : incomplete());
    text.bullets(dossier.errors().stream().map(this::placed).toList(), "errors");
    text.bullets(reservations(checks), "warnings");
    checks.stream().filter(Schedule::isOne).map(Schedule::new).forEach(this::schedule);
    panes(checks);
    glazings();
    List<String> warnings = warnings();
    if (!warnings.isEmpty()) {
      text.section(words.say("Warnings", "Warnungen"));
      text.bullets(warnings, "warnings");
    }
  }

  private Block incomplete() {
    return new Block.Banner(
        text.words.say("INCOMPLETE: no overall verdict", "UNVOLLSTÄNDIG: kein Gesamtergebnis"),
        text.words.say(
            "The input has errors. Whatever they touch was not calculated and is missing from this report, so glass that is not listed may fail.",
            "Die Eingabe enthält Fehler. Was sie betreffen, wurde nicht berechnet und fehlt in diesem Bericht; nicht aufgeführtes Glas kann also versagen."),
        "failed");
  }

  /** Each once, behind the checks and positions that it concerns. */
  private List<String> reservations(List<SubjectResult> checks) {
    Map<String, List<String>> owners = new LinkedHashMap<>();
    for (SubjectResult check : checks) {
      for (Concern concern : Concern.of(check)) {
        owners
            .computeIfAbsent(text.words.translated(concern.sentences()), key -> new ArrayList<>())
            .add(
                concern.positions().isEmpty()
                    ? check.getName()
                    : check.getName() + " (" + names(concern.positions()) + ")");
      }
    }
    return owners.entrySet().stream()
        .map(
            one ->
                text.words.say(
                    "Reservation on %s: %s",
                    "Vorbehalt zu %s: %s", String.join(", ", one.getValue()), one.getKey()))
        .toList();
  }

  private static String names(List<Position> positions) {
    return String.join(
            ", ", positions.stream().limit(MOST_POSITIONS).map(Position::getName).toList())
        + (positions.size() > MOST_POSITIONS ? ", …" : "");
  }

  private void schedule(Schedule schedule) {
    Wording words = text.words;
    String name = schedule.check().getName();
    text.paragraph(words.say("Schedule %s. ", "Glasliste %s. ", name) + schedule.tally(words));
    text.table(
        words.say(
            "The worst positions of %s; its chapter lists all",
            "Ungünstigste Positionen von %s; das Kapitel dazu nennt alle", name),
        new PaneColumns(words)
            .verdict(
                new Grid<>(schedule.ranked().stream().limit(MOST_POSITIONS).toList())
                    .text(words.say("Position", "Position"), Position::getName)
                    .text(words.say("Glazing", "Verglasung"), Position::getGlazing)
                    .label(
                        words.say("Glass", "Glas"),
                        position -> words.part(Schedule.worstPane(position).getPart())),
                Schedule::worstPane));
    if (schedule.calculated().stream().anyMatch(position -> !position.getWarnings().isEmpty())) {
      text.bullets(
          List.of(
              words.say(
                  "Some positions have warnings, which the schedule's chapter lists.",
                  "Zu einzelnen Positionen gibt es Warnungen; sie stehen im Kapitel der Glasliste.")),
          "warnings");
    }
  }

  private void panes(List<SubjectResult> checks) {
    Wording words = text.words;
    List<Line> lines =
        checks.stream()
            .flatMap(check -> check.getPanes().stream().map(pane -> new Line(check, pane)))
            .toList();
    Grid<Line> grid =
        new Grid<>(lines)
            .text(words.say("Check", "Name"), line -> line.check.getName())
            .label(words.say("Glass", "Glas"), line -> words.part(line.pane.getPart()))
            .text(words.say("Rule", "Regel"), line -> line.check.getRule());
    text.table(
        words.say("The highest edge stress in each glass", "Größte Kantenspannung je Glas"),
        new PaneColumns(words).verdict(grid, Line::pane));
  }

  private void glazings() {
    Wording words = text.words;
    text.table(
        words.say("Glazings, by EN 673 and EN 410", "Verglasungen nach EN 673 und EN 410"),
        new Grid<>(dossier.subjects(SubjectKind.GLAZING))
            .text(words.say("Glazing", "Verglasung"), SubjectResult::getName)
            .text(words.say("Build-up", "Aufbau"), glazing -> words.translated(glazing.getTitle()))
            .number(
                words.say("U value\nW/(m²\u00a0K)", "U-Wert\nW/(m²\u00a0K)"),
                glazing -> first(glazing, "declared_u_value", 1))
            .number(words.say("g value", "g-Wert"), glazing -> first(glazing, "g_value", 2))
            .number(
                words.say("Light\ntransmittance", "Licht-\ntransmission"),
                glazing -> first(glazing, "light_transmittance", 2)));
  }

  private String first(SubjectResult subject, String quantity, int decimals) {
    return subject.getCases().stream()
        .flatMap(result -> Quantities.find(result, "", quantity).stream())
        .findFirst()
        .map(value -> text.words.fixed(value.getNumber(), decimals))
        .orElse("");
  }

  /** Those of the results under their subjects' names, then the rest with their places. */
  private List<String> warnings() {
    Map<String, Set<String>> owners = new LinkedHashMap<>();
    for (SubjectResult subject : dossier.outcome().results().getSubjects()) {
      subject
          .getWarnings()
          .forEach(
              warning ->
                  owners
                      .computeIfAbsent(warning, key -> new LinkedHashSet<>())
                      .add(subject.getName()));
    }
    List<String> warnings = new ArrayList<>();
    owners.forEach(
        (warning, names) ->
            warnings.add(String.join(", ", names) + ": " + text.words.translated(warning)));
    dossier.findings().stream()
        .filter(finding -> !finding.isError() && !owners.containsKey(finding.message()))
        .forEach(finding -> warnings.add(placed(finding)));
    return warnings;
  }

  private String placed(Finding finding) {
    String line =
        finding.line() > 0 ? text.words.say(", line %s", ", Zeile %s", finding.line()) : "";
    return dossier.name(finding.file()) + line + ": " + text.words.translated(finding.message());
  }
}
