package org.panetherm.report.document;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.analysis.schedule.RowLedger;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Panes.JudgementText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** The positions of a check with a schedule, by how they fare. */
record Schedule(SubjectResult check) {
  private enum PositionTallyText implements Key {
    ALL,
    FAILING,
    RESERVED
  }

  static boolean isOne(SubjectResult check) {
    return check.getSchedule() != null;
  }

  /** The first of the positions that a reservation concerns. */
  static String names(Concern concern) {
    return RowLedger.firstOf(concern.positions().stream().map(Position::getName).toList());
  }

  List<Position> calculated() {
    return check.getPositions().stream().filter(position -> position.getResult() != null).toList();
  }

  int missing() {
    return check.getPositions().size() - calculated().size();
  }

  /** The most severe first; equal ones in the order of the schedule. */
  List<Position> ranked() {
    return calculated().stream()
        .sorted(
            Comparator.comparing(
                one -> Schedules.worstPane(one).orElseThrow(), Panes.SEVERITY.reversed()))
        .toList();
  }

  Text tally() {
    List<Standing> all = check.getPositions().stream().map(Standing::of).toList();
    int reserved = Collections.frequency(all, Standing.PASSED_WITH_RESERVATIONS);
    return Series.Kind.SEMICOLONS.of(
        List.of(
            PositionTallyText.ALL.of(all.size()),
            check.getRule() == null
                ? ""
                : PositionTallyText.FAILING.of(Collections.frequency(all, Standing.FAILED)),
            reserved == 0 ? "" : PositionTallyText.RESERVED.of(reserved),
            missing() == 0 ? "" : Phrases.labelled(JudgementText.NOT_CALCULATED, missing())));
  }
}
