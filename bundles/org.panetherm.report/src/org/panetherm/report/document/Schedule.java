package org.panetherm.report.document;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.analysis.schedule.RowLedger;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.SkipKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Verdict;

/** The positions of a check with a schedule, by how they fare. */
record Schedule(SubjectResult check) {
  static boolean isOne(SubjectResult check) {
    return check.getSchedule() != null;
  }

  List<Position> calculated() {
    return check.getPositions().stream().filter(position -> position.getResult() != null).toList();
  }

  List<Position> failed() {
    return calculated().stream().filter(Schedule::fails).toList();
  }

  long reserved() {
    return calculated().stream()
        .map(Standing::of)
        .filter(Standing.PASSED_WITH_RESERVATIONS::equals)
        .count();
  }

  /** Each reservation once, behind the first positions that it concerns, and with its remedy. */
  List<String> reservations(Wording words) {
    return Concern.of(check).stream()
        .map(
            concern ->
                (concern.positions().isEmpty()
                        ? ""
                        : RowLedger.firstOf(
                                concern.positions().stream().map(Position::getName).toList())
                            + ": ")
                    + words.translated(concern.reservation().reason().english())
                    + " "
                    + words.translated(concern.reservation().remedy().english()))
        .toList();
  }

  /** What became of the rows of the file. Results of release 0.1 do not tell. */
  String rows(Wording words) {
    RowCounts counts = check.getRows();
    if (counts == null) {
      return "";
    }
    return words.say(
            "Rows that are not empty: %s. Of these, headers: %s; positions: %s; errors: %s",
            "Nicht leere Zeilen: %s. Davon Kopfzeilen: %s; Positionen: %s; Fehler: %s",
            counts.getTotal(),
            counts.getHeaders(),
            counts.getPositions(),
            counts.getErrors())
        + counts.getSkipped().stream()
            .map(
                rows ->
                    "; %s: %s (%s)"
                        .formatted(
                            name(rows.getKind(), words),
                            rows.getCells().size(),
                            RowLedger.firstOf(rows.getCells())))
            .collect(Collectors.joining("", "", "."));
  }

  private static String name(SkipKind kind, Wording words) {
    return switch (kind) {
      case TITLE -> words.say("above the header", "über der Kopfzeile");
      case HEADING -> words.say("headings", "Überschriften");
      case SUM -> words.say("sums", "Summen");
      case NOTE -> words.say("notes", "Notizen");
      case HIDDEN_SHEET -> words.say("on hidden sheets", "auf ausgeblendeten Blättern");
      case SHEET_WITHOUT_HEADER ->
          words.say("on sheets without a header", "auf Blättern ohne Kopfzeile");
    };
  }

  int missing() {
    return check.getPositions().size() - calculated().size();
  }

  /** The most severe first; equal ones in the order of the schedule. */
  List<Position> ranked() {
    return calculated().stream()
        .sorted(Comparator.comparing(Schedule::worstPane, PaneColumns.severity().reversed()))
        .toList();
  }

  String tally(Wording words) {
    return words.say("Positions: %s", "Positionen: %s", check.getPositions().size())
        + (check.getRule() == null
            ? ""
            : words.say("; failing: %s", "; nicht erfüllt: %s", failed().size()))
        + (reserved() == 0
            ? ""
            : words.say(
                "; passing with reservations: %s", "; erfüllt mit Vorbehalten: %s", reserved()))
        + (missing() == 0
            ? "."
            : words.say("; NOT CALCULATED: %s.", "; NICHT BERECHNET: %s.", missing()));
  }

  static boolean fails(Position position) {
    return position.getResult() != null && Verdict.of(position.getResult()) == Verdict.FAILED;
  }

  static PaneResult worstPane(Position position) {
    return PaneColumns.worst(position.getResult().getPanes());
  }
}
