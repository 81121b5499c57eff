package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Verdict;

/** The answer, before all that it rests on. With errors there is no overall verdict. */
record VerdictChapter(Manuscript text, Dossier dossier) {
  private static final int MOST_POSITIONS = 5;

  private record Line(SubjectResult check, PaneResult pane) {}

  void write() {
    Wording words = text.words;
    List<SubjectResult> checks = dossier.subjects(SubjectKind.CHECK);
    text.chapter(words.say("Verdict", "Ergebnis"));
    text.add(dossier.isComplete() ? verdict(checks) : incomplete());
    text.bullets(dossier.errors().stream().map(this::placed).toList(), "errors");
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

  private Block verdict(List<SubjectResult> checks) {
    Wording words = text.words;
    long failed = checks.stream().filter(check -> verdictOf(check) == Verdict.FAILED).count();
    long open = checks.stream().filter(check -> verdictOf(check) == Verdict.NONE).count();
    String tally =
        checks.size() < 2
            ? ""
            : words.say(
                    " Of %s checks: %s passed, %s failed",
                    " Von %s Nachweisen: %s erfüllt, %s nicht erfüllt",
                    checks.size(),
                    checks.size() - failed - open,
                    failed)
                + (open == 0 ? "." : words.say(", %s without a verdict.", ", %s offen.", open));
    if (checks.isEmpty()) {
      return new Block.Banner(
          words.say("No verdict on thermal stress", "Kein Nachweis der thermischen Beanspruchung"),
          words.say(
              "The file holds no check of its own. This report gives calculated values only.",
              "Die Datei enthält keinen eigenen Nachweis. Dieser Bericht nennt nur berechnete Kennwerte."),
          "");
    }
    if (failed > 0) {
      return new Block.Banner(
          words.say("FAILED", "NACHWEIS NICHT ERFÜLLT"),
          words.say(
                  "The thermally induced stress exceeds the limit in the marked glass.",
                  "Die thermisch induzierte Spannung überschreitet im markierten Glas den Grenzwert.")
              + tally,
          "failed");
    }
    if (open > 0) {
      return new Block.Banner(
          words.say("NO VERDICT", "NACHWEIS OFFEN"),
          words.say(
                  "A check that names no resistance rule gives stresses, but no verdict.",
                  "Ein Nachweis ohne Widerstandsregel ergibt Spannungen, aber keine Beurteilung.")
              + tally,
          "");
    }
    return new Block.Banner(
        words.say("PASSED", "NACHWEIS ERFÜLLT"),
        words.say(
                "The thermally induced stress stays within the limit in all glass that was checked.",
                "Die thermisch induzierte Spannung bleibt in allen nachgewiesenen Gläsern innerhalb des Grenzwerts.")
            + tally,
        "passed");
  }

  private static Verdict verdictOf(SubjectResult check) {
    return Schedule.isOne(check) ? new Schedule(check).verdict() : Verdict.of(check);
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
