package org.panetherm.ide.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.ide.Edit;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Reservation;

/** The advice for one file. The outcome is that of the file as it stands. */
public record Advice(Outcome outcome, List<ForCheck> checks) {
  public Advice {
    checks = List.copyOf(checks);
  }

  /** A check without a rule has no panes here, and a note that says so. */
  public record ForCheck(
      String name, Optional<String> rule, List<ForPane> panes, List<String> notes) {}

  /**
   * The advice for a pane or a module's glass.
   *
   * @param owner the name of its glazing or module
   * @param options for a failing pane what makes it pass, the least intrusive first; for a passing
   *     one the weaker glass that would pass too
   * @param notes what was tried in vain, and what was not tried
   */
  public record ForPane(
      String owner, Rating rating, String conclusion, List<Option> options, List<String> notes) {}

  /**
   * The verdict on one pane, in MPa. The subject is a check, or a position of its schedule.
   *
   * @param percent the utilisation as all reports print it
   * @param reservations why a pass of its subject may not hold
   */
  public record Rating(
      String subject,
      String part,
      double stress,
      double designStrength,
      double utilisation,
      boolean passed,
      String percent,
      List<Reservation> reservations) {
    static Rating of(String subject, PaneResult pane, List<Reservation> reservations) {
      Assessment verdict = pane.getVerdict();
      return new Rating(
          subject,
          pane.getPart(),
          pane.getStress(),
          verdict.getDesignStrength(),
          verdict.getUtilisation(),
          verdict.isPassed(),
          Numbers.percent(verdict),
          reservations);
    }

    Rating with(List<Reservation> more) {
      return new Rating(
          subject,
          part,
          stress,
          designStrength,
          utilisation,
          passed,
          percent,
          Stream.concat(reservations.stream(), more.stream()).distinct().toList());
    }

    /** What follows the word "passes", or the change that makes it pass. */
    String qualifier() {
      return passed && !reservations.isEmpty() ? " with reservations" : "";
    }

    /** The share of the design strength that is left; negative where the pane fails. */
    public double reserve() {
      return 1 - utilisation;
    }

    String label() {
      return part + " of " + subject + " (" + percent + ")";
    }
  }

  /**
   * A change, and what the changed file gives.
   *
   * @param harms what passes or can be calculated now, and would not then
   * @param added the reservations of kinds that the subject does not have now
   * @param stillFailing the other panes of the check that fail before and after
   */
  public record Option(
      String title,
      List<Kind> kinds,
      Rating rating,
      List<String> harms,
      List<Rating> stillFailing,
      List<String> remarks,
      List<Edit> edits,
      List<Reservation> added) {}

  /** The kinds of change, from the least intrusive. The last two alter the look of the facade. */
  public enum Kind {
    EDGE,
    DISTANCE,
    SPACER,
    TREATMENT,
    FRAME_COLOUR,
    ABSORPTANCE
  }
}
