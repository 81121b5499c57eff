package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Builds a table column by column. A column without any text is left out. */
final class Grid<T> {
  /** Up to this many rows stay on one page. */
  private static final int SHORT = 12;

  private static final Pattern LONG_WORD = Pattern.compile("\\S{26}");

  private final List<T> rows;
  private final List<Block.Cell> head = new ArrayList<>();
  private final List<List<Block.Cell>> columns = new ArrayList<>();
  private Function<T, String> rowStyle = row -> "";

  Grid(List<T> rows) {
    this.rows = rows;
  }

  Grid<T> text(String heading, Function<T, String> cell) {
    return column(heading, "", cell, row -> "");
  }

  /** Short text of our own, which is never broken. */
  Grid<T> label(String heading, Function<T, String> cell) {
    return column(heading, "label", cell, row -> "");
  }

  Grid<T> number(String heading, Function<T, String> cell) {
    return column(heading, "number", cell, row -> "");
  }

  /** With a style for the whole column, and one for each cell. */
  Grid<T> column(String heading, String style, Function<T, String> cell, Function<T, String> own) {
    List<Block.Cell> cells =
        rows.stream()
            .map(row -> cell(Objects.toString(cell.apply(row), ""), style + " " + own.apply(row)))
            .toList();
    if (cells.stream().anyMatch(one -> !one.text().isEmpty())) {
      head.add(new Block.Cell(heading, style));
      columns.add(cells);
    }
    return this;
  }

  /** Words are broken only where one would push the table off the page. */
  private static Block.Cell cell(String text, String style) {
    return new Block.Cell(text, (style + (LONG_WORD.matcher(text).find() ? " long" : "")).strip());
  }

  Grid<T> failing(Predicate<T> fails) {
    rowStyle = row -> fails.test(row) ? "failed" : "";
    return this;
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  /** A long table starts with at least three rows on its page. */
  private boolean isFirst(int row) {
    return rows.size() > SHORT && row < 2;
  }

  Block.Table table(String caption, String style) {
    List<Block.Row> lines =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    new Block.Row(
                        columns.stream().map(column -> column.get(i)).toList(),
                        (rowStyle.apply(rows.get(i)) + (isFirst(i) ? " first" : "")).strip()))
            .toList();
    boolean headless = head.stream().allMatch(cell -> cell.text().isEmpty());
    return new Block.Table(
        caption,
        headless ? List.of() : head,
        lines,
        style + (rows.size() <= SHORT ? " short" : ""));
  }
}
