package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;

/** Makes one row of a header such as "Size [mm]" above "Width" and "Height". */
final class TwoRowHeader {
  private TwoRowHeader() {}

  /** Empty unless both rows have titles, and the lower one is no position. */
  static Optional<Line> of(Line upper, Line lower) {
    List<ColumnTitle> above = Header.titles(upper);
    List<ColumnTitle> below = Header.titles(lower);
    int position = positionColumn(above);
    boolean complete = Header.knownColumns(lower) > 1 && positionColumn(below) >= 0;
    if (above.stream().allMatch(title -> title.column().isEmpty())
        || below.stream().noneMatch(ColumnTitle::isSure)
            && below.stream().filter(title -> title.column().isPresent()).count() < 2
        || position >= 0
            && position != positionColumn(below)
            && (complete || !lower.at(position).isEmpty())) {
      return Optional.empty();
    }
    List<Cell> cells = new ArrayList<>();
    Cell group = Cell.EMPTY;
    for (int i = 0; i < Math.max(above.size(), below.size()); i++) {
      // A cell that is merged sideways is saved in its first column only.
      if (!upper.at(i).isEmpty() || lower.at(i).isEmpty() || i > 0 && lower.at(i - 1).isEmpty()) {
        group = upper.at(i);
      }
      cells.add(joined(group, lower.at(i)));
    }
    var both = new Line(upper.number(), cells, Optional.empty());
    return Header.knownColumns(both) >= Math.max(2, complete ? Header.knownColumns(lower) : 0)
        ? Optional.of(both)
        : Optional.empty();
  }

  private static int positionColumn(List<ColumnTitle> titles) {
    return titles.stream()
        .map(ColumnTitle::column)
        .toList()
        .indexOf(Optional.of(ScheduleColumn.POSITION));
  }

  private static Cell joined(Cell upper, Cell lower) {
    ColumnTitle group = ColumnTitle.of(upper);
    ColumnTitle own = ColumnTitle.of(lower);
    Optional<ScheduleColumn> column = own.column();
    if (column.filter(ScheduleColumn::isLength).isPresent()) {
      // Under any other word, as under "Opening", it may not be the size of the glass.
      boolean ofGlass =
          group.column().equals(column)
              || group
                  .column()
                  .filter(one -> one == ScheduleColumn.SIZE || one == ScheduleColumn.GLAZING)
                  .isPresent();
      if (ofGlass) {
        return own.unit().isEmpty() && !group.unit().isEmpty()
            ? Cell.of(lower.text() + " [" + group.unit() + "]")
            : lower;
      }
    } else if (own.isSure()
        || own.isHarmless()
        || column.isPresent() && group.column().equals(column)) {
      return group.isSure() && group.column().equals(column) ? upper : lower;
    }
    return Cell.of(upper.text() + " " + lower.text());
  }
}
