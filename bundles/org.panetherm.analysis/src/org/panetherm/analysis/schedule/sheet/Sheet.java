package org.panetherm.analysis.schedule.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.ScheduleErrorText;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/**
 * A table as a spreadsheet shows it.
 *
 * @param name empty if the file shows this sheet and no other
 * @param delimiter of a CSV file; empty for a workbook
 * @param merged see {@link MergedCells}
 */
public record Sheet(
    String name, String delimiter, List<Line> lines, Map<Integer, Line> merged, boolean hidden) {
  static final int MOST_ROWS = 100_000;

  Sheet(String name, String delimiter, List<Line> lines) {
    this(name, delimiter, lines, Map.of(), false);
  }

  /**
   * A row, counted from 1, and what keeps it from being read.
   *
   * @param textLine where it starts in a CSV file, whose cells may span lines; 0 in a workbook
   */
  public record Line(int number, List<Cell> cells, Optional<Text> fault, int textLine) {
    public Line(int number, List<Cell> cells, Optional<Text> fault) {
      this(number, cells, fault, 0);
    }

    public boolean isEmpty() {
      return fault.isEmpty() && cells.stream().allMatch(Cell::isEmpty);
    }

    public List<Cell> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public Cell at(int column) {
      return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
  }

  /**
   * A cell without its stray spaces.
   *
   * @param number if a workbook holds it as one, so that no separator is in doubt
   * @param suffix what the format of such a number shows behind it, such as mm
   */
  public record Cell(String text, Optional<BigDecimal> number, String suffix) {
    public static final Cell EMPTY = new Cell("", Optional.empty(), "");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cf}]+");

    public static Cell of(String text) {
      return new Cell(tidy(text), Optional.empty(), "");
    }

    static String tidy(String text) {
      return text.chars().allMatch(c -> c > ' ' && c < 127)
          ? text
          : Normalizer.normalize(SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    public boolean isEmpty() {
      return text.isEmpty();
    }

    /** People write a dash for "none". */
    public boolean saysNothing() {
      return text.chars().allMatch(c -> Character.getType(c) == Character.DASH_PUNCTUATION);
    }

    /** In small letters, with umlauts spelt out. */
    public String folded() {
      return text.toLowerCase(Locale.ROOT)
          .replace("ä", "ae")
          .replace("ö", "oe")
          .replace("ü", "ue")
          .replace("ß", "ss");
    }
  }

  static void requireFewRows(int rows) throws IOException {
    if (rows > MOST_ROWS) {
      throw new ExplainedIoException(ScheduleErrorText.TOO_MANY_ROWS.of(MOST_ROWS));
    }
  }

  /** Such as C5, or East!C5. */
  public String cell(int column, int row) {
    return (name.isEmpty() ? "" : name + "!") + letters(column) + row;
  }

  public String firstCell(Line line) {
    return cell(
        line.filled().stream().findFirst().map(line.cells()::indexOf).orElse(0), line.number());
  }

  public static String letters(int column) {
    var letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }
}
