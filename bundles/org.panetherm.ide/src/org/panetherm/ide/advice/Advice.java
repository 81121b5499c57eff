package org.panetherm.ide.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.analysis.Outcome;
import org.panetherm.ide.Edit;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** The advice for one file. The outcome is that of the file as it stands. */
public record Advice(Outcome outcome, List<ForCheck> checks) {
  public Advice {
    checks = List.copyOf(checks);
  }

  /** A check without a rule has no panes here, and a note that says so. */
  public record ForCheck(
      String name, Optional<String> rule, List<ForPane> panes, List<Text> notes) {}

  /**
   * The advice for a pane or a module's glass.
   *
   * @param owner the name of its glazing or module
   * @param options for a failing pane what makes it pass, the least intrusive first; for a passing
   *     one the weaker glass that would pass too
   * @param notes what was tried in vain, and what was not tried
   */
  public record ForPane(
      String owner, Rating rating, Text conclusion, List<Option> options, List<Text> notes) {}

  /**
   * The verdict on one pane, in MPa. The subject is a check, or a position of its schedule.
   *
   * @param percent the utilisation as all reports print it
   * @param reservations why a pass of its subject may not hold
   */
  public record Rating(
      String subject,
      ResultPart part,
      double stress,
      double designStrength,
      double utilisation,
      boolean passed,
      Text percent,
      List<Reservation> reservations) {
    static Rating of(String subject, PaneResult pane, List<Reservation> reservations) {
      Assessment verdict = pane.getVerdict();
      return new Rating(
          subject,
          ResultPart.of(pane),
          pane.getStress(),
          verdict.getDesignStrength(),
          verdict.getUtilisation(),
          verdict.isPassed(),
          Numbers.percentText(verdict),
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

    boolean passesWithReservations() {
      return passed && !reservations.isEmpty();
    }

    /** The share of the design strength that is left; negative where the pane fails. */
    public double reserve() {
      return 1 - utilisation;
    }

    Text label() {
      return AdviserText.RATING.of(part.text(), subject, percent);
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
      Text title,
      List<Kind> kinds,
      Rating rating,
      List<Text> harms,
      List<Rating> stillFailing,
      List<Text> remarks,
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
