package org.panetherm.report.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;

/** One check: its verdict, what was checked under which climate, and what came out. */
final class CheckChapter {
  private static final Set<String> CLIMATE = Set.of("site", "climate");
  private static final int SECTION_HEIGHT = 380;

  private final Manuscript text;
  private final Wording words;
  private final SubjectResult check;
  private final List<PaneResult> panes;

  CheckChapter(Manuscript text, SubjectResult check) {
    this.text = text;
    this.check = check;
    words = text.words;
    panes = check.getPanes();
  }

  void write() {
    text.chapter(words.say("Check %s", "Nachweis %s", check.getName()));
    text.paragraph(words.translated(check.getTitle()));
    verdict();
    text.sentences(
        words.say("Reservations", "Vorbehalte"),
        Concern.of(check).stream().map(Concern::sentences).toList(),
        "warnings");
    text.section(words.say("Section", "Schnitt"));
    text.figure(
        words.say(
            "Section through the edge, to scale, with the outdoors on the left",
            "Maßstäblicher Schnitt durch den Rand, außen links"),
        Drawings.section(
            check.getElement(),
            Optional.empty(),
            Manuscript.WIDTH,
            SECTION_HEIGHT,
            words::translated));
    text.section(words.say("Inputs", "Eingaben"));
    text.plain(inputs(false), "");
    var cases = new CaseTables(text, check);
    text.section(words.say("Climate", "Klima"));
    text.plain(inputs(true), "");
    cases.climate();
    text.section(words.say("Results", "Ergebnisse"));
    cases.governing();
    new CheckFigures(text, check).write();
    cases.stresses();
    cases.room();
    text.remarks(check);
  }

  private Grid<?> inputs(boolean ofClimate) {
    return new InputTable(words)
        .of(
            check.getInputs().stream()
                .filter(input -> CLIMATE.contains(input.getName()) == ofClimate)
                .toList());
  }

  /** Also for the position of a schedule. */
  void verdict() {
    var columns = new PaneColumns(words);
    text.table(
        check.getRule() == null
            ? words.say(
                "Stresses; the check names no resistance rule",
                "Spannungen; der Nachweis nennt keine Widerstandsregel")
            : words.say("Verdict by %s", "Nachweis nach %s", check.getRule()),
        columns
            .verdict(paneGrid(), pane -> pane)
            .text(words.say("Governing case", "Maßgebender Fall"), this::governing));
    text.table(
        words.say("The glass and its limit", "Glas und Grenzwert"),
        paneGrid()
            .text(words.say("Kind", "Art"), pane -> words.translated(pane.getDescription()))
            .text(
                words.say("Derivation of the limit", "Herleitung des Grenzwerts"),
                PaneColumns.judged(pane -> words.translated(pane.getVerdict().getDerivation()))));
    comparisons();
  }

  private String governing(PaneResult pane) {
    CaseResult result = pane.getGoverning();
    return Stream.of(
            words.method(result.getMethod()),
            words.facing(result.getFacing()),
            words.situation(result),
            new PaneColumns(words).moment(pane))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private void comparisons() {
    List<Assessment> rules = panes.isEmpty() ? List.of() : panes.get(0).getComparisons();
    if (rules.isEmpty()) {
      return;
    }
    Grid<PaneResult> grid = paneGrid();
    for (Assessment rule : rules) {
      int index = rules.indexOf(rule);
      grid.number(
          rule.getRule(),
          pane -> {
            Assessment compared = pane.getComparisons().get(index);
            return words.fixed(compared.getDesignStrength(), 1, "MPa")
                + " ("
                + words.utilisation(compared)
                + ")";
          });
    }
    text.table(
        words.say(
            "For comparison only: limit and utilisation by the built-in rules",
            "Nur zum Vergleich: Grenzwert und Ausnutzung nach den eingebauten Regeln"),
        grid);
  }

  private Grid<PaneResult> paneGrid() {
    return new Grid<>(panes).label(words.say("Glass", "Glas"), pane -> words.part(pane.getPart()));
  }
}
