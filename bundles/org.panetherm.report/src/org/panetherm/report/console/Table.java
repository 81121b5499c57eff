package org.panetherm.report.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panetherm.report.Passage;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/**
 * A text table that fits a width. Empty columns are left out. If it is too wide, its widest texts
 * are wrapped; if that is not enough, it continues below, with its key columns repeated.
 */
public final class Table {
  private static final String GUTTER = "  ";
  private static final int NARROWEST_WRAPPED = 15;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Text heading, List<Text> cells, boolean key, boolean numeric) {
    Column in(Locale language) {
      List<String> lines = heading.in(language).lines().toList();
      List<String> words = cells.stream().map(cell -> cell.in(language)).toList();
      return new Column(
          lines, words, numeric, widest(Stream.concat(lines.stream(), words.stream())));
    }
  }

  /** A column, whose heading may have several lines. */
  private record Column(List<String> heading, List<String> cells, boolean numeric, int width) {
    Column withWidth(int newWidth) {
      return new Column(heading, cells, numeric, newWidth);
    }

    int leastWidth() {
      int longestNumber = numeric ? widest(cells.stream()) : 0;
      return Math.max(longestNumber, Math.min(width, NARROWEST_WRAPPED));
    }

    List<String> headingLines() {
      return heading.stream().flatMap(line -> Words.wrap(line, width).stream()).toList();
    }

    String pad(String text) {
      String padding = " ".repeat(width - Words.width(text));
      return numeric ? padding + text : text + padding;
    }
  }

  /**
   * Adds a column that says which row this is. Heading and cells are what {@link Text#of} takes.
   */
  public <T> Table key(Object heading, List<T> rows, Function<T, ?> cell) {
    return add(heading, rows.stream().map(cell), true, false);
  }

  public <T> Table text(Object heading, List<T> rows, Function<T, ?> cell) {
    return add(heading, rows.stream().map(cell), false, false);
  }

  public <T> Table number(Object heading, List<T> rows, Function<T, ?> cell) {
    return add(heading, rows.stream().map(cell), false, true);
  }

  public Passage passage(Locale language) {
    List<Column> others = columns(false, language);
    return new Passage.Columns(
        Stream.concat(columns(true, language).stream(), others.stream())
            .filter(column -> !others.isEmpty())
            .map(
                column ->
                    new Passage.Column(
                        String.join("\n", column.heading()), column.cells(), column.numeric()))
            .toList());
  }

  public List<String> lines(int width, Locale language) {
    List<Column> keys = columns(true, language);
    List<Column> others = columns(false, language);
    if (others.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    List<Column> block = new ArrayList<>(keys);
    for (Column column : others) {
      int least = block.stream().mapToInt(each -> each.leastWidth() + GUTTER.length()).sum();
      if (block.size() > keys.size() && least + column.leastWidth() > width) {
        lines.addAll(lines(narrowed(block, width)));
        lines.add("");
        block = new ArrayList<>(keys);
      }
      block.add(column);
    }
    lines.addAll(lines(narrowed(block, width)));
    return lines;
  }

  private Table add(Object heading, Stream<?> values, boolean key, boolean numeric) {
    entries.add(new Entry(Text.of(heading), values.map(Phrases::of).toList(), key, numeric));
    return this;
  }

  private List<Column> columns(boolean keys, Locale language) {
    return entries.stream()
        .filter(one -> one.key() == keys)
        .map(one -> one.in(language))
        .filter(column -> !column.cells().stream().allMatch(String::isEmpty))
        .toList();
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(Words::width).max().orElse(0);
  }

  private static List<Column> narrowed(List<Column> block, int width) {
    List<Column> columns = new ArrayList<>(block);
    int excess = columns.stream().mapToInt(Column::width).sum() - width;
    for (excess += GUTTER.length() * (columns.size() - 1); excess > 0; excess--) {
      columns.stream()
          .filter(column -> column.width() > column.leastWidth())
          .max(Comparator.comparingInt(Column::width))
          .ifPresent(wide -> columns.set(columns.indexOf(wide), wide.withWidth(wide.width() - 1)));
    }
    return columns;
  }

  private static List<String> lines(List<Column> columns) {
    if (columns.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(row(columns, Column::headingLines));
    lines.addAll(row(columns, column -> List.of("-".repeat(column.width()))));
    for (int i = 0; i < columns.get(0).cells().size(); i++) {
      int index = i;
      lines.addAll(row(columns, column -> Words.wrap(column.cells().get(index), column.width())));
    }
    return lines;
  }

  private static List<String> row(List<Column> columns, Function<Column, List<String>> content) {
    List<List<String>> cells = columns.stream().map(content).toList();
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      List<String> padded = new ArrayList<>();
      for (int i = 0; i < columns.size(); i++) {
        padded.add(columns.get(i).pad(line < cells.get(i).size() ? cells.get(i).get(line) : ""));
      }
      lines.add(String.join(GUTTER, padded));
    }
    return lines;
  }
}
