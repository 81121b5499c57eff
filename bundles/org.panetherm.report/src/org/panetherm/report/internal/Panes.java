package org.panetherm.report.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.Standing;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.PartResult;
import org.panetherm.report.Numbers;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** How panes stand to their limits, in the figures and words of every format. */
public final class Panes {
  /** By utilisation or, without a verdict, by stress. */
  public static final Comparator<PaneResult> SEVERITY =
      Comparator.<PaneResult>comparingDouble(
              pane -> pane.getVerdict() == null ? 0 : pane.getVerdict().getUtilisation())
          .thenComparingDouble(PaneResult::getStress);

  private static final int MOST_DECIMALS = 6;

  /** The words of a verdict. */
  public enum JudgementText implements Key {
    NOT_CALCULATED,
    FRONT,
    BACK,
    AT_HOLE,
    PASSES,
    FAILS,
    COUNT_PASSED,
    COUNT_RESERVED,
    COUNT_FAILED,
    COUNT_OPEN
  }

  private Panes() {}

  public static boolean peaksOnHole(PaneResult pane) {
    return pane.getSpot() != null && pane.getSpot().isOnHole();
  }

  public static boolean fails(PaneResult pane) {
    return pane.getVerdict() != null && !pane.getVerdict().isPassed();
  }

  /** One, or as many as it takes to tell a failing stress from its limit. */
  public static int decimals(PaneResult pane) {
    int decimals = 1;
    while (fails(pane)
        && decimals < MOST_DECIMALS
        && Figure.fixed(pane.getStress(), decimals)
            .equals(Figure.fixed(pane.getVerdict().getDesignStrength(), decimals))) {
      decimals++;
    }
    return decimals;
  }

  /** A cell that is empty without a verdict. */
  public static Function<PaneResult, Object> judged(Function<Assessment, ?> cell) {
    return pane -> pane.getVerdict() == null ? Text.EMPTY : cell.apply(pane.getVerdict());
  }

  /** A label of the case that governs, if there is one. */
  public static Text governing(PaneResult pane, ResultText label) {
    return pane.getGoverning() == null ? Text.EMPTY : label.of(pane.getGoverning());
  }

  public static Text name(PartResult pane) {
    return ResultPart.of(pane).text();
  }

  /** A pane's number, or the side of a module's glass. */
  public static Text shortName(PaneResult pane) {
    return switch (pane.getPartKind()) {
      case PANE -> Text.of(pane.getPartNumber());
      case FRONT_GLASS -> JudgementText.FRONT.of();
      case BACK_GLASS -> JudgementText.BACK.of();
      default -> name(pane);
    };
  }

  /** The clock at the worst moment, if there is one. */
  public static String time(PaneResult pane) {
    return pane.getTime() == null ? "" : Numbers.clock(pane.getTime());
  }

  public static Text verdict(boolean passed) {
    return (passed ? JudgementText.PASSES : JudgementText.FAILS).of();
  }

  /** Such as "2 passed, 1 failed". */
  public static Text tally(List<Standing> all) {
    int reserved = Collections.frequency(all, Standing.PASSED_WITH_RESERVATIONS);
    int open = Collections.frequency(all, Standing.NO_VERDICT);
    return Text.of(
        List.of(
            JudgementText.COUNT_PASSED.of(Collections.frequency(all, Standing.PASSED)),
            reserved == 0 ? Text.EMPTY : JudgementText.COUNT_RESERVED.of(reserved),
            JudgementText.COUNT_FAILED.of(Collections.frequency(all, Standing.FAILED)),
            open == 0 ? Text.EMPTY : JudgementText.COUNT_OPEN.of(open)));
  }
}
