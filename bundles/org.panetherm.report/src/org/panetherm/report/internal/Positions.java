package org.panetherm.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.schedule.RowLedger;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.SkippedRows;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** What the text format and the document both say of a schedule. */
public final class Positions {
  private enum RowCountText implements Key {
    HEADERS,
    POSITIONS,
    ERRORS,
    TITLES,
    HEADINGS,
    SUMS,
    NOTES,
    HIDDEN,
    HEADLESS,
    ALL
  }

  private Positions() {}

  public static Text size(Position position, Key widthByHeight) {
    return position.getWidth() == null || position.getHeight() == null
        ? Text.EMPTY
        : widthByHeight.of(position.getWidth(), position.getHeight());
  }

  /**
   * Such as "6 rows: 1 header row, 4 positions, 1 sum (A6)." Results of release 0.1 do not tell.
   */
  public static Text rows(RowCounts counts) {
    if (counts == null) {
      return Text.EMPTY;
    }
    List<Text> parts = new ArrayList<>();
    parts.add(RowCountText.HEADERS.of(counts.getHeaders()));
    parts.add(RowCountText.POSITIONS.of(counts.getPositions()));
    if (counts.getErrors() > 0) {
      parts.add(RowCountText.ERRORS.of(counts.getErrors()));
    }
    for (SkippedRows skipped : counts.getSkipped()) {
      Key kind =
          switch (skipped.getKind()) {
            case TITLE -> RowCountText.TITLES;
            case HEADING -> RowCountText.HEADINGS;
            case SUM -> RowCountText.SUMS;
            case NOTE -> RowCountText.NOTES;
            case HIDDEN_SHEET -> RowCountText.HIDDEN;
            case SHEET_WITHOUT_HEADER -> RowCountText.HEADLESS;
          };
      parts.add(kind.of(skipped.getCells().size(), RowLedger.firstOf(skipped.getCells())));
    }
    return RowCountText.ALL.of(counts.getTotal(), parts);
  }
}
