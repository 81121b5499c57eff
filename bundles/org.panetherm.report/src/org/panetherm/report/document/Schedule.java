package org.panetherm.report.document;

import java.util.Comparator;
import java.util.List;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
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

  int missing() {
    return check.getPositions().size() - calculated().size();
  }

  /** The most severe first; equal ones in the order of the schedule. */
  List<Position> ranked() {
    return calculated().stream()
        .sorted(Comparator.comparing(Schedule::worstPane, PaneColumns.severity().reversed()))
        .toList();
  }

  /** It passes only if every position was calculated and passes. */
  Verdict verdict() {
    if (!failed().isEmpty()) {
      return Verdict.FAILED;
    }
    boolean passed =
        missing() == 0
            && !calculated().isEmpty()
            && calculated().stream()
                .allMatch(position -> Verdict.of(position.getResult()) == Verdict.PASSED);
    return passed ? Verdict.PASSED : Verdict.NONE;
  }

  String tally(Wording words) {
    return words.say("Positions: %s", "Positionen: %s", check.getPositions().size())
        + (check.getRule() == null
            ? ""
            : words.say("; failing: %s", "; nicht erfüllt: %s", failed().size()))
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
