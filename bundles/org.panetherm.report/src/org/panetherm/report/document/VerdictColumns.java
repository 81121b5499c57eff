package org.panetherm.report.document;

import java.util.Optional;
import java.util.function.Function;
import org.panetherm.model.results.PaneResult;
import org.panetherm.report.Numbers;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Panes.JudgementText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The columns that tell of a pane's stress and verdict, in whichever table. */
final class VerdictColumns {
  private enum VerdictColumnText implements Key {
    UTILISATION,
    NONE
  }

  private VerdictColumns() {}

  /** Stress, limit, utilisation and verdict. A row is marked if it fails or lacks its result. */
  static <T> Grid<T> add(Grid<T> grid, Function<T, Optional<PaneResult>> pane) {
    Function<Function<PaneResult, Object>, Function<T, ?>> cell =
        text -> row -> pane.apply(row).map(text).orElse("");
    return grid.number(
            Phrases.lines(HeadingText.STRESS, "MPa"),
            cell.apply(one -> Figure.fixed(one.getStress(), Panes.decimals(one))))
        .number(Phrases.lines(HeadingText.LIMIT, "MPa"), cell.apply(VerdictColumns::limit))
        .number(VerdictColumnText.UTILISATION, cell.apply(Panes.judged(Numbers::percentText)))
        .column(
            HeadingText.VERDICT,
            "label verdict",
            row ->
                pane.apply(row)
                    .map(VerdictColumns::standing)
                    .orElse(JudgementText.NOT_CALCULATED.of()))
        .failing(row -> pane.apply(row).map(Panes::fails).orElse(true));
  }

  private static Text limit(PaneResult pane) {
    return pane.getVerdict() == null
        ? Text.EMPTY
        : Figure.fixed(pane.getVerdict().getDesignStrength(), Panes.decimals(pane));
  }

  private static Text standing(PaneResult pane) {
    return pane.getVerdict() == null
        ? VerdictColumnText.NONE.of()
        : Panes.verdict(!Panes.fails(pane));
  }
}
