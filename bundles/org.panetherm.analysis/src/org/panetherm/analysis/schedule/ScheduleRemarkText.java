package org.panetherm.analysis.schedule;

import org.panetherm.text.Key;

/** The titles, assumptions, warnings and reservations of a schedule. */
public enum ScheduleRemarkText implements Key {
  TITLE_AT_SITE,
  TITLE_IN_CLIMATE,
  COLUMNS_MISSING,
  COLUMNS_NOT_USED,
  CELL_IS_EMPTY,
  TEXT_AMONG_UNITS,
  STATE_OR_DELETE,
  COLUMN_OVERLOOKED,
  NOTHING_TO_IGNORE,
  NO_SUCH_COLUMN,
  COLUMN_NOT_READ,
  UNTITLED_COLUMN_NOT_READ,
  STATE_OR_IGNORE,
  ROW_LEAVES_CELL_EMPTY,
  FILL_IN_CELL,
  ROWS_ABOVE_HEADER,
  MOVE_ROWS,
  ROWS_WITHOUT_VALUES,
  FILL_IN_ROWS,
  ROWS_OF_HIDDEN_SHEET,
  SHOW_SHEET,
  ROWS_WITHOUT_HEADER,
  ADD_HEADER
}
