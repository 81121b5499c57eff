package org.panetherm.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.format.Failures.PullRequestText;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/** One reservation of a check, or of a position of its schedule, for a pull request to show. */
record ReservationLines(
    CheckedFile file, SubjectResult check, Optional<Position> position, Reservation reservation) {
  static List<ReservationLines> in(CheckedFile file) {
    List<ReservationLines> all = new ArrayList<>();
    for (SubjectResult check : file.subjects()) {
      check
          .getReservations()
          .forEach(one -> all.add(new ReservationLines(file, check, Optional.empty(), one)));
      for (Position position : check.getPositions()) {
        position
            .getReservations()
            .forEach(one -> all.add(new ReservationLines(file, check, Optional.of(position), one)));
      }
    }
    return all;
  }

  /** Such as "Check Facade/A-101: PASSED WITH RESERVATIONS". */
  Text headline() {
    return Phrases.labelled(
        HeadingText.CHECK.of(position.map(Schedules::subjectName).orElse(check.getName())),
        position.map(Standing::of).orElseGet(() -> Standing.of(check)).headlineText());
  }

  /** On the row of its position, or else on the check. */
  Finding finding() {
    Text message = PullRequestText.RESERVED.of(headline(), Phrases.sentences(reservation));
    Finding at =
        position
            .flatMap(row -> JudgedPane.onRow(row, Codes.RESERVATION, message))
            .orElseGet(() -> Failures.atSubject(file, check, message));
    return new Finding(
        Finding.Severity.WARNING,
        Codes.RESERVATION,
        message,
        at.file(),
        at.line(),
        at.column(),
        at.offset(),
        at.length());
  }
}
