package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Check;
import org.panetherm.stress.Reservation;

/**
 * What its own row leaves in doubt about a position. They name no cell, so that rows share them.
 */
final class RowReservations {
  private RowReservations() {}

  static List<Reservation> ofUnreadCells(Row row) {
    return row.unread().stream().map(RowReservations::of).toList();
  }

  private static Reservation of(Row.Unread unread) {
    return new Reservation(
        "cell-not-read",
        unread.titled()
            ? ScheduleRemarkText.COLUMN_NOT_READ.of(Words.quoted(unread.column()))
            : ScheduleRemarkText.UNTITLED_COLUMN_NOT_READ.of(unread.column()),
        ScheduleRemarkText.STATE_OR_IGNORE.of(unread.column().replace("\"", "")));
  }

  /**
   * An empty cell often means "as above", so the value of the check may be the wrong one. That does
   * not matter for a size that plays no part, nor where the check tries every facing.
   */
  static List<Reservation> ofEmptyCells(Row row, Check check, boolean sizeless) {
    List<Reservation> all = new ArrayList<>();
    for (ScheduleColumn column : row.empty()) {
      if (column.isLength()
          ? !sizeless
          : column == ScheduleColumn.GLAZING || !check.getFacings().isEmpty()) {
        all.add(
            new Reservation(
                "cell-empty",
                ScheduleRemarkText.ROW_LEAVES_CELL_EMPTY.of(column.text()),
                ScheduleRemarkText.FILL_IN_CELL.of()));
      }
    }
    return all;
  }
}
