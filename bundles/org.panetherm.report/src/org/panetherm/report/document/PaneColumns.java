package org.panetherm.report.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;

/** The columns that tell of a pane's stress and verdict, in whichever table. */
record PaneColumns(Wording words) {
  private static final int MOST_DECIMALS = 6;

  /** Stress, limit, utilisation and verdict, with the failing rows marked. */
  <T> Grid<T> verdict(Grid<T> grid, Function<T, PaneResult> pane) {
    return verdictIfAny(grid, pane.andThen(Optional::of));
  }

  /** The same where a row may lack its result, which marks it too. */
  <T> Grid<T> verdictIfAny(Grid<T> grid, Function<T, Optional<PaneResult>> pane) {
    Function<Function<PaneResult, String>, Function<T, String>> cell =
        text -> row -> pane.apply(row).map(text).orElse("");
    return grid.number(
            words.say("Stress\nMPa", "Spannung\nMPa"),
            cell.apply(one -> words.fixed(one.getStress(), decimals(one))))
        .number(
            words.say("Limit\nMPa", "Grenzwert\nMPa"),
            cell.apply(
                judged(one -> words.fixed(one.getVerdict().getDesignStrength(), decimals(one)))))
        .number(
            words.say("Utilisation", "Aus-\nnutzung"),
            cell.apply(judged(one -> words.utilisation(one.getVerdict()))))
        .column(
            words.say("Verdict", "Nachweis"),
            "label verdict",
            row -> pane.apply(row).map(this::standing).orElse(words.notCalculated()),
            row -> "")
        .failing(row -> pane.apply(row).map(PaneColumns::fails).orElse(true));
  }

  private String standing(PaneResult pane) {
    return pane.getVerdict() == null ? words.say("none", "offen") : words.passes(!fails(pane));
  }

  /** The date and the time of the worst moment, as far as there are any. */
  String moment(PaneResult pane) {
    String date = CalendarDay.of(pane).map(words::date).orElse("");
    return (date + " " + (pane.getTime() == null ? "" : Numbers.clock(pane.getTime()))).strip();
  }

  static boolean fails(PaneResult pane) {
    return pane.getVerdict() != null && !pane.getVerdict().isPassed();
  }

  /** The pane with the highest utilisation or, without a verdict, the highest stress. */
  static PaneResult worst(List<PaneResult> panes) {
    return panes.stream().max(severity()).orElseThrow();
  }

  static Comparator<PaneResult> severity() {
    return Comparator.<PaneResult>comparingDouble(
            pane -> pane.getVerdict() == null ? 0 : pane.getVerdict().getUtilisation())
        .thenComparingDouble(PaneResult::getStress);
  }

  static Function<PaneResult, String> judged(Function<PaneResult, String> cell) {
    return pane -> pane.getVerdict() == null ? "" : cell.apply(pane);
  }

  /** One, or as many as it takes to tell a failing stress from its limit. */
  private static int decimals(PaneResult pane) {
    return IntStream.range(1, MOST_DECIMALS)
        .filter(
            decimals ->
                !fails(pane)
                    || !Numbers.fixed(pane.getStress(), decimals)
                        .equals(Numbers.fixed(pane.getVerdict().getDesignStrength(), decimals)))
        .findFirst()
        .orElse(MOST_DECIMALS);
  }
}
