package org.panetherm.report.internal;


import org.panetherm.model.ResultPart;
import org.panetherm.analysis.Standing;
//@ JudgementText
/** How panes stand to their limits, in the figures and words of every format. */
public final class Panes {
  /** By utilisation or, without a verdict, by stress. */
  public static final Comparator<PaneResult> SEVERITY =
      Comparator.<PaneResult>comparingDouble(pane -> pane.getVerdict() == null ? 0 : pane.getVerdict().getUtilisation())
          .thenComparingDouble(PaneResult::getStress);

  private static final int MOST_DECIMALS = 6;

  /** The words of a verdict. */
  public enum JudgementText implements Key {}
/*«NOT_CALCULATED¦NOT CALCULATED¦NICHT BERECHNET»*/

  private Panes() {}

  public static boolean fails(PaneResult pane) {
    return pane.getVerdict() != null && !pane.getVerdict().isPassed();
  }

  /** One, or as many as it takes to tell a failing stress from its limit. */
  public static int decimals(PaneResult pane) {
    int decimals = 1;
    while (fails(pane) && decimals < MOST_DECIMALS
        && Figure.fixed(pane.getStress(), decimals).equals(Figure.fixed(pane.getVerdict().getDesignStrength(), decimals))) {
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
      case FRONT_GLASS -> «FRONT¦front¦vorn».of();
      case BACK_GLASS -> «BACK¦back¦hinten».of();
      default -> name(pane);
    };
  }

  /** The clock at the worst moment, if there is one. */
  public static String time(PaneResult pane) {
    return pane.getTime() == null ? "" : Numbers.clock(pane.getTime());
  }

  public static Text verdict(boolean passed) {
    return (passed ? «PASSES¦passes¦erfüllt» : «FAILS¦FAILS¦NICHT ERFÜLLT»).of();
  }

  public static Text headline(Standing standing) {
    return Text.of(switch (standing) {
      case PASSED -> «PASSED¦PASSED¦ERFÜLLT»;
      case PASSED_WITH_RESERVATIONS -> «RESERVED¦PASSED WITH RESERVATIONS¦MIT VORBEHALTEN ERFÜLLT»;
      case NO_VERDICT -> «OPEN¦NO VERDICT¦OFFEN»;
      case FAILED -> «FAILED¦FAILED¦NICHT ERFÜLLT»;
    });
  }

  /** Such as "2 passed, 1 failed". */
  public static Text tally(List<Standing> all) {
    int reserved = Collections.frequency(all, Standing.PASSED_WITH_RESERVATIONS);
    int open = Collections.frequency(all, Standing.NO_VERDICT);
    return Text.of(List.of(
        «COUNT_PASSED¦{0} passed¦{0} erfüllt».of(Collections.frequency(all, Standing.PASSED)),
        reserved == 0 ? Text.EMPTY : «COUNT_RESERVED¦{0} passed with reservations¦{0} mit Vorbehalten erfüllt».of(reserved),
        «COUNT_FAILED¦{0} failed¦{0} nicht erfüllt».of(Collections.frequency(all, Standing.FAILED)),
        open == 0 ? Text.EMPTY : «COUNT_OPEN¦{0} without a verdict¦{0} offen».of(open)));
  }
}
