package org.panetherm.climate.weather;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.text.Text;

/**
 * The cells of one line of a weather file. Whatever it cannot give, it refuses with the line's
 * number.
 */
record Row(int line, List<String> cells, char separator) {
  /** As a separator: any run of blanks. */
  static final char BLANKS = ' ';

  private static final String SEPARATORS = ",;\t|";

  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "-");

  /** The line at an index. Quotation marks and the blanks around a cell are dropped. */
  static Row of(List<String> lines, int index, char separator) {
    String text = separator == BLANKS ? lines.get(index).strip() : lines.get(index);
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      char next = i < text.length() ? text.charAt(i) : separator;
      quoted = i < text.length() && quoted != (next == '"');
      if (!quoted && (next == separator || separator == BLANKS && next == '\t')) {
        if (separator != BLANKS || i > from) {
          cells.add(text.substring(from, i).replace("\"", "").replace('\u00A0', ' ').strip());
        }
        from = i + 1;
      }
    }
    return new Row(index + 1, cells, separator);
  }

  /**
   * The first line with such a cell, in any letter case, under any separator that a spreadsheet
   * saves.
   */
  static Optional<Row> withCell(List<String> lines, String name) {
    String wanted = name.toUpperCase(Locale.ROOT);
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).toUpperCase(Locale.ROOT).contains(wanted)) {
        for (char separator : SEPARATORS.toCharArray()) {
          Row row = of(lines, i, separator);
          if (row.cells.size() > 1 && row.inCapitals().cells.contains(wanted)) {
            return Optional.of(row);
          }
        }
      }
    }
    return Optional.empty();
  }

  Row inCapitals() {
    return new Row(
        line, cells.stream().map(cell -> cell.toUpperCase(Locale.ROOT)).toList(), separator);
  }

  /** The lines from an index on that hold anything. */
  static Iterable<Row> from(List<String> lines, int index, char separator) {
    return () ->
        IntStream.range(index, lines.size())
            .mapToObj(i -> of(lines, i, separator))
            .filter(Row::holdsAnything)
            .iterator();
  }

  /** The index of the first line that passes a test, or -1. */
  static int find(List<String> lines, Predicate<String> test) {
    return IntStream.range(0, lines.size())
        .filter(i -> test.test(lines.get(i)))
        .findFirst()
        .orElse(-1);
  }

  static ClimateException fault(int line, Text sentence) {
    return new ClimateException(WeatherErrorText.IN_LINE.of(line, sentence));
  }

  ClimateException fault(Text sentence) {
    return fault(line, sentence);
  }

  /** The nearest line above this one that holds anything. */
  Row above(List<String> lines) {
    for (int i = line - 2; i >= 0; i--) {
      Row row = of(lines, i, separator);
      if (row.holdsAnything()) {
        return row;
      }
    }
    throw fault(WeatherErrorText.PLACE_LINE_MISSING.of());
  }

  private boolean holdsAnything() {
    return cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals("\u001A"));
  }

  /** Refuses a row whose values may have slipped into other columns. */
  Row under(Row header) {
    int size = cells.size();
    while (size > header.cells.size() && cells.get(size - 1).isEmpty()) {
      size--;
    }
    if (size != header.cells.size()) {
      throw fault(WeatherErrorText.VALUES_MISCOUNTED.of(size, header.cells.size(), header.line));
    }
    return this;
  }

  /** In a header: where a column is. */
  int column(String name) {
    int column = columnIfAny(name);
    if (column < 0) {
      throw fault(WeatherErrorText.COLUMN_MISSING.of(name));
    }
    return column;
  }

  /** In a header: where the first of these names is, or -1. Its case and blanks do not count. */
  int columnIfAny(String... names) {
    for (String name : names) {
      int[] found =
          IntStream.range(0, cells.size()).filter(i -> isSpelled(cells.get(i), name)).toArray();
      if (found.length > 1) {
        throw fault(WeatherErrorText.COLUMN_NAMED_TWICE.of(name));
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    return -1;
  }

  private static boolean isSpelled(String cell, String name) {
    return spelling(cell).equalsIgnoreCase(spelling(name));
  }

  private static String spelling(String name) {
    return name.replace('²', '2').replaceAll("[\\s^°()\\[\\]]", "");
  }

  String text(int column) {
    if (column >= cells.size()) {
      throw fault(WeatherErrorText.ROW_TOO_SHORT.of(column + 1));
    }
    return cells.get(column);
  }

  double number(int column) {
    String text = text(column).replace('\u2212', '-').replace('\u2013', '-');
    try {
      if (text.chars().allMatch(c -> c >= '0' && c <= '9' || "+-.,eE".indexOf(c) >= 0)) {
        return Double.parseDouble(separator == ',' ? text : text.replace(',', '.'));
      }
    } catch (NumberFormatException e) {
      throw notA(WeatherErrorText.INVALID_NUMBER, column);
    }
    throw notA(WeatherErrorText.INVALID_NUMBER, column);
  }

  int whole(int column) {
    double number = number(column);
    if (number != (int) number) {
      throw notA(WeatherErrorText.INVALID_WHOLE_NUMBER, column);
    }
    return (int) number;
  }

  /**
   * NaN for an empty cell, for a word such as NA, for -999, -9999 and the like, and for the
   * format's own code.
   */
  double measured(int column, double code) {
    if (MISSING.contains(text(column).toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    double number = number(column);
    return number == code || number <= -999 ? Double.NaN : number;
  }

  /** NaN also for the column -1, which a file lacks. */
  double measured(int column) {
    return column < 0 ? Double.NaN : measured(column, Double.NaN);
  }

  ClimateException notA(WeatherErrorText kind, int column) {
    String text = text(column);
    return fault(kind.of(text.length() > 40 ? text.substring(0, 40) + "…" : text, column + 1));
  }

  /** Up to 24:00, which is the next day's midnight. */
  LocalDateTime stamp(int year, int month, int day, int hour, int minute) {
    try {
      if (hour >= 0 && hour <= 24 && minute >= 0 && minute < (hour == 24 ? 1 : 60)) {
        return LocalDate.of(year, month, day).atStartOfDay().plusMinutes(60L * hour + minute);
      }
    } catch (DateTimeException e) {
      throw fault(WeatherErrorText.NO_SUCH_DAY.of(day, month, year));
    }
    throw fault(
        WeatherErrorText.NO_SUCH_TIME.of(String.format(Locale.ROOT, "%d:%02d", hour, minute)));
  }

  /** From a cell such as 202006011210, 2020060112:10 or 20200601:1210. */
  LocalDateTime compactStamp(int column) {
    return compactStamp(column, "", WeatherErrorText.INVALID_TIME_OF_TWELVE_DIGITS);
  }

  /** From a cell such as 2020060112. */
  LocalDateTime compactHour(int column) {
    return compactStamp(column, "00", WeatherErrorText.INVALID_TIME_OF_TEN_DIGITS);
  }

  private LocalDateTime compactStamp(int column, String minutes, WeatherErrorText kind) {
    String digits = text(column).replace(":", "") + minutes;
    if (digits.length() != 12 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw notA(kind, column);
    }
    long all = Long.parseLong(digits);
    return stamp(
        (int) (all / 100_000_000),
        (int) (all / 1_000_000 % 100),
        (int) (all / 10_000 % 100),
        (int) (all / 100 % 100),
        (int) (all % 100));
  }

  /** From a cell of hours east of Greenwich. */
  ZoneOffset zone(int column) {
    if (Math.abs(number(column)) > 14) {
      throw notA(WeatherErrorText.INVALID_TIME_ZONE, column);
    }
    return ZoneOffset.ofTotalSeconds((int) Math.round(3600 * number(column)));
  }

  Site site(double latitude, double longitude) {
    try {
      return new Site(latitude, longitude);
    } catch (ClimateException e) {
      throw fault(WeatherErrorText.WRONG_PLACE.of(e));
    }
  }
}
