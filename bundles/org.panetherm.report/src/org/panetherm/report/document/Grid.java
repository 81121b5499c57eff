package org.panetherm.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panetherm.model.results.PartResult;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;

/**
 * Builds a table column by column, of whatever {@link Text#of} takes. A column without any text is
 * left out.
 */
final class Grid<T> {
  /** Up to this many rows stay on one page. */
  private static final int SHORT = 12;

  private static final Pattern LONG_WORD = Pattern.compile("\\S{26}");

  private final Manuscript text;
  private final List<T> rows;
  private final List<Block.Cell> head = new ArrayList<>();
  private final List<List<Block.Cell>> columns = new ArrayList<>();
  private Function<T, String> rowStyle = row -> "";

  Grid(Manuscript text, List<T> rows) {
    this.text = text;
    this.rows = rows;
  }

  Grid<T> text(Object heading, Function<T, ?> cell) {
    return column(heading, "", cell);
  }

  /** Short text of our own, which is never broken. */
  Grid<T> label(Object heading, Function<T, ?> cell) {
    return column(heading, "label", cell);
  }

  Grid<T> number(Object heading, Function<T, ?> cell) {
    return column(heading, "number", cell);
  }

  /** Numbers, of which those that govern are bold. */
  Grid<T> bold(Object heading, Function<T, ?> cell, Predicate<T> governs) {
    return column(heading, "number", cell, row -> governs.test(row) ? "governing" : "");
  }

  /** Names the glass of each row. */
  Grid<T> glass(Function<T, PartResult> pane) {
    return label(HeadingText.GLASS, row -> Panes.name(pane.apply(row)).capitalised());
  }

  Grid<T> column(Object heading, String style, Function<T, ?> cell) {
    return column(heading, style, cell, row -> "");
  }

  /** With a style for the whole column, and one for each cell. */
  Grid<T> column(Object heading, String style, Function<T, ?> cell, Function<T, String> own) {
    List<Block.Cell> cells =
        rows.stream()
            .map(row -> cell(text.say(cell.apply(row)), style + " " + own.apply(row)))
            .toList();
    if (cells.stream().anyMatch(one -> !one.text().isEmpty())) {
      head.add(new Block.Cell(text.say(heading), style));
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
