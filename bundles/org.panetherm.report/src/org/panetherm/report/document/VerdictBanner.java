package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.Standing;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;

/** The box on the first page, for a file without errors. It is green only without reservations. */
record VerdictBanner(Wording words, List<SubjectResult> checks) {
  Block.Banner block() {
    if (checks.isEmpty()) {
      return new Block.Banner(
          words.say("No verdict on thermal stress", "Kein Nachweis der thermischen Beanspruchung"),
          words.say(
              "The file holds no check of its own. This report gives calculated values only.",
              "Die Datei enthält keinen eigenen Nachweis. Dieser Bericht nennt nur berechnete Kennwerte."),
          "");
    }
    return switch (Standing.worst(checks.stream().map(Standing::of))) {
      case FAILED ->
          banner(
              words.say("FAILED", "NACHWEIS NICHT ERFÜLLT"),
              words.say(
                  "The thermally induced stress exceeds the limit in the marked glass.",
                  "Die thermisch induzierte Spannung überschreitet im markierten Glas den Grenzwert."),
              "failed");
      case NO_VERDICT ->
          banner(
              words.say("NO VERDICT", "NACHWEIS OFFEN"),
              words.say(
                  "A check that names no resistance rule gives stresses, but no verdict.",
                  "Ein Nachweis ohne Widerstandsregel ergibt Spannungen, aber keine Beurteilung."),
              "");
      case PASSED_WITH_RESERVATIONS ->
          banner(
              words.say("PASSED WITH RESERVATIONS", "NACHWEIS MIT VORBEHALTEN ERFÜLLT"),
              words.say(
                  "The calculated stress stays within the limit, but for the reasons below that may not hold for the real glass.",
                  "Die berechnete Spannung bleibt innerhalb des Grenzwerts; aus den folgenden Gründen muss das für das wirkliche Glas nicht gelten."),
              "reserved");
      case PASSED ->
          banner(
              words.say("PASSED", "NACHWEIS ERFÜLLT"),
              words.say(
                  "The thermally induced stress stays within the limit in all glass that was checked.",
                  "Die thermisch induzierte Spannung bleibt in allen nachgewiesenen Gläsern innerhalb des Grenzwerts."),
              "passed");
    };
  }

  private Block.Banner banner(String headline, String text, String style) {
    List<Standing> single = new ArrayList<>();
    List<Standing> positions = new ArrayList<>();
    List<PaneResult> panes = new ArrayList<>();
    for (SubjectResult check : checks) {
      if (!Schedule.isOne(check)) {
        single.add(Standing.of(check));
      }
      check.getPositions().forEach(position -> positions.add(Standing.of(position)));
      panes.addAll(check.getPanes());
      check.getCalculations().forEach(calculation -> panes.addAll(calculation.getPanes()));
    }
    if (positions.isEmpty()) {
      return new Block.Banner(headline, text + (single.size() < 2 ? "" : ofChecks(single)), style);
    }
    PaneResult worst = PaneColumns.worst(panes);
    return new Block.Banner(
        worst.getVerdict() == null
            ? headline
            : words.say(
                "%s, worst utilisation %s",
                "%s, höchste Ausnutzung %s", headline, words.utilisation(worst.getVerdict())),
        text + ofPositions(positions) + (single.isEmpty() ? "" : ofChecks(single)),
        style);
  }

  private String ofChecks(List<Standing> all) {
    return (all.size() == 1
            ? words.say(" Of 1 check: ", " Von 1 Nachweis: ")
            : words.say(" Of %s checks: ", " Von %s Nachweisen: ", all.size()))
        + tally(all);
  }

  private String ofPositions(List<Standing> all) {
    return (all.size() == 1
            ? words.say(" Of 1 position: ", " Von 1 Position: ")
            : words.say(" Of %s positions: ", " Von %s Positionen: ", all.size()))
        + tally(all);
  }

  private String tally(List<Standing> all) {
    long reserved = count(all, Standing.PASSED_WITH_RESERVATIONS);
    long open = count(all, Standing.NO_VERDICT);
    return words.say("%s passed", "%s erfüllt", count(all, Standing.PASSED))
        + (reserved == 0
            ? ""
            : words.say(", %s passed with reservations", ", %s mit Vorbehalten erfüllt", reserved))
        + words.say(", %s failed", ", %s nicht erfüllt", count(all, Standing.FAILED))
        + (open == 0 ? "." : words.say(", %s without a verdict.", ", %s offen.", open));
  }

  private static long count(List<Standing> all, Standing standing) {
    return all.stream().filter(standing::equals).count();
  }
}
