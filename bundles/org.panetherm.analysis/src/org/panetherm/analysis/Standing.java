package org.panetherm.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What the headline of a check or a position says. Each is worse than those before it. */
public enum Standing {
  PASSED,
  PASSED_WITH_RESERVATIONS,
  /** There is no resistance rule, or something was not calculated. */
  NO_VERDICT,
  FAILED;

  /** A schedule stands as its worst position does. */
  public static Standing of(SubjectResult check) {
    if (check.getSchedule() != null) {
      return worst(check.getPositions().stream().map(Standing::of));
    }
    return of(check.getPanes(), check.getReservations());
  }

  public static Standing of(Position position) {
    return position.getResult() == null
        ? NO_VERDICT
        : of(position.getResult().getPanes(), reservations(position));
  }

  /** There is no verdict on nothing. */
  public static Standing worst(Stream<Standing> all) {
    return all.max(Enum::compareTo).orElse(NO_VERDICT);
  }

  private static Standing of(List<PaneResult> panes, List<Reservation> reservations) {
    List<Assessment> verdicts = panes.stream().map(PaneResult::getVerdict).toList();
    if (verdicts.stream().anyMatch(verdict -> verdict != null && !verdict.isPassed())) {
      return FAILED;
    }
    if (verdicts.isEmpty() || verdicts.stream().anyMatch(Objects::isNull)) {
      return NO_VERDICT;
    }
    return reservations.isEmpty() ? PASSED : PASSED_WITH_RESERVATIONS;
  }

  /** Those of its check, and then its own. */
  public static List<Reservation> reservations(Position position) {
    return Stream.concat(
            position.eContainer() instanceof SubjectResult check
                ? check.getReservations().stream()
                : Stream.empty(),
            position.getReservations().stream())
        .toList();
  }

  /** Such as "PASSED WITH RESERVATIONS". */
  public String headline() {
    return headlineText().english();
  }

  /** {@link #headline} for any language. */
  public Text headlineText() {
    return HeadlineText.valueOf(name()).of();
  }

  /** The words for each {@link Standing}, under its name. */
  private enum HeadlineText implements Key {
    PASSED,
    PASSED_WITH_RESERVATIONS,
    NO_VERDICT,
    FAILED
  }
}
