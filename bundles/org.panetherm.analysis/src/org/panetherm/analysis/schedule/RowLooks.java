package org.panetherm.analysis.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;

/** Tells by its cells whether a row may be a position, or is a header, a title or a sum. */
record RowLooks(GlazingNames glazings) {
  private static final String LENGTH =
      "(?:\\d{2,5}(?:[.,]\\d{1,3})?|\\d[.,' ]\\d{1,3}|\\d(?= ?m))(?: ?[cm]?m)?";
  private static final Pattern ONE_SIDE = Pattern.compile("(?!\\d\\d$)" + LENGTH);
  private static final Pattern ANY_SIDE = Pattern.compile(LENGTH);
  private static final Pattern BOTH_SIDES = Pattern.compile(LENGTH + " ?[x×*] ?" + LENGTH);
  private static final Pattern CODE = Pattern.compile("\\p{L}?[-_. ]?\\d+([-_./]\\d+)*\\p{L}?");
  private static final Pattern SUM =
      Pattern.compile(
          "(?:(?:sub|grand )?total|sum|(?:zwischen|gesamt|end)?summe|gesamt|insgesamt|uebertrag)\\b:?(.*)");

  /** For a row whose columns are unknown. One cell may hold a row with another delimiter. */
  boolean mayBeAPosition(Line line) {
    List<Cell> cells = line.filled();
    if (cells.size() == 1) {
      List<Cell> words =
          Arrays.stream(cells.get(0).text().split("[,;|\" ]+")).map(Cell::of).toList();
      long sides = count(words, ONE_SIDE);
      return words.size() > 2
              && (sides > 1 || sides > 0 && words.stream().anyMatch(this::isGlazing))
          || words.size() > 1 && isCode(words.get(0)) && isGlazing(words.get(1));
    }
    long sides = count(cells, ONE_SIDE);
    boolean faces = cells.stream().anyMatch(RowLooks::isCompassPoint);
    // A key to the glazings has their names first, and no sizes.
    return cells.stream().skip(sides > 0 || faces ? 0 : 1).anyMatch(this::isGlazing)
        || count(cells, BOTH_SIDES) > 0
        || cells.size() > 2 && (sides > 1 || count(cells, ANY_SIDE) > 1 && isCode(cells.get(0)))
        || faces && (sides > 0 || isCode(cells.get(0)));
  }

  /** Whether a column that is read holds a value, which no header does. */
  boolean hasValues(Header header, Line line) {
    return header.cell(line, ScheduleColumn.POSITION).text().chars().anyMatch(Character::isDigit)
            && !hasPositionTitle(line)
        || facesWest(header, line)
        || Arrays.stream(ScheduleColumn.values())
            .filter(column -> column != ScheduleColumn.POSITION)
            .map(column -> header.cell(line, column))
            .anyMatch(
                cell ->
                    !cell.isEmpty()
                        && (Character.isDigit(cell.text().charAt(0))
                            || isGlazing(cell)
                            || isCompassPoint(cell)));
  }

  /** W heads the width only beside a title of the height. */
  private static boolean facesWest(Header header, Line line) {
    return header.cell(line, ScheduleColumn.FACING).folded().equals("w")
        && Header.titles(line).stream()
            .noneMatch(title -> ScheduleColumn.HEIGHT.fit(title.name()) > 0);
  }

  /** "No" and "Name" are also what cells say, so this takes a word such as "Position". */
  static boolean hasPositionTitle(Line line) {
    return line.cells().stream()
        .anyMatch(cell -> ScheduleColumn.POSITION.fit(ColumnTitle.of(cell).name()) == 2);
  }

  /** A row such as "Total east" that has sizes may be a position, so it is none. */
  static boolean isSum(Header header, Line line, boolean hasData) {
    Cell name = header.cell(line, ScheduleColumn.POSITION);
    var label = SUM.matcher((name.isEmpty() ? line.filled().get(0) : name).folded());
    return label.matches()
        && (!hasData || label.group(1).isEmpty())
        && header.cell(line, ScheduleColumn.GLAZING).isEmpty()
        && header.cell(line, ScheduleColumn.FACING).isEmpty();
  }

  /** Such as 12, A3 or F-1.02. */
  static boolean isCode(Cell cell) {
    return cell.text().length() < 100 && CODE.matcher(cell.text()).matches();
  }

  /** The same for names of one series, such as "Window 3" and "Window 12", or "AB1" and "CD2". */
  static String series(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("\\d+", "0")
        .replaceAll("(?<!\\p{L})\\p{L}{1,2}(?=[-_. ]?0)|^\\p{L}$", "a");
  }

  private boolean isGlazing(Cell cell) {
    return glazings.knows(cell) && ColumnTitle.of(cell).column().isEmpty();
  }

  /** Not W, which also heads the width. */
  private static boolean isCompassPoint(Cell cell) {
    return !Character.isDigit(cell.text().charAt(0))
        && !Facings.ifAny(cell).isEmpty()
        && ColumnTitle.of(cell).column().isEmpty();
  }

  private static long count(List<Cell> cells, Pattern kind) {
    return cells.stream().filter(cell -> kind.matcher(cell.folded()).matches()).count();
  }
}
