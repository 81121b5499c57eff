package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panetherm.analysis.schedule.Sheet.Cell;
import org.panetherm.analysis.schedule.Sheet.Line;
import org.panetherm.dsl.Words;

/** The row that says which column holds what, and in which unit. */
final class Header {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.*?)(?:[ _/,(\\[]+in)?[ _/,(\\[]+(mm|cm|dm|m|in|inch|inches|zoll|ft|°|deg|degrees?|grad)[ )\\]]*");
  private static final Pattern NO_LETTER = Pattern.compile("[^a-z0-9]");
  private static final Pattern OF_CONSEQUENCE =
      Pattern.compile(
          "tilt|slope|neigung|frame|rahmen|spacer|abstandhalter|edge|kante|treatment|vorspannung|blind|sonnenschutz|shadow|verschattung");

  private final Sheet sheet;
  private final Line line;
  private final List<Title> titles;
  private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
  private final Map<Column, String> units = new EnumMap<>(Column.class);

  private record Title(String name, String unit) {
    static Title of(Cell cell) {
      String text = cell.folded().replace('×', 'x');
      Matcher split = WITH_UNIT.matcher(text);
      boolean hasUnit = text.length() < 100 && split.matches();
      return new Title(
          NO_LETTER.matcher(hasUnit ? split.group(1) : text).replaceAll(""),
          hasUnit ? split.group(2) : "");
    }
  }

  /** Refuses a header that leaves in doubt where a value stands. */
  Header(Sheet sheet, Line line) throws IOException {
    this.sheet = sheet;
    this.line = line;
    titles = line.cells().stream().map(Title::of).toList();
    for (Column column : Column.values()) {
      find(column);
    }
    if (!has(Column.POSITION)) {
      throw new IOException(
          "Its header, from cell "
              + sheet.cell(0, line.number())
              + " on, has no column 'position'. Add one.");
    }
    for (Column side : List.of(Column.WIDTH, Column.HEIGHT)) {
      if (has(side) && has(Column.SIZE)) {
        throw twice(index(side), index(Column.SIZE), side);
      }
    }
    for (int unused : unused()) {
      refuseLookalike(unused);
    }
  }

  /** A row with two or more is a header. */
  static int knownColumns(Line line) {
    List<String> names = line.cells().stream().map(cell -> Title.of(cell).name()).toList();
    List<Integer> fits =
        Arrays.stream(Column.values())
            .map(column -> names.stream().mapToInt(column::fit).max().orElse(0))
            .toList();
    return fits.contains(2) ? (int) fits.stream().filter(fit -> fit > 0).count() : 0;
  }

  private void find(Column column) throws IOException {
    int best = titles.stream().mapToInt(title -> column.fit(title.name())).max().orElse(0);
    int[] found =
        IntStream.range(0, titles.size())
            .filter(i -> best > 0 && column.fit(titles.get(i).name()) == best)
            .toArray();
    if (found.length > 1) {
      throw twice(found[0], found[1], column);
    }
    if (found.length == 1) {
      columns.put(column, found[0]);
      units.put(column, titles.get(found[0]).unit());
    }
  }

  private IOException twice(int one, int other, Column column) {
    return new IOException(
        "The cells %s and %s both name the %s. Rename one of them."
            .formatted(
                sheet.cell(one, line.number()), sheet.cell(other, line.number()), column.label()));
  }

  /** To pass over such a column would give every position the value of the check. */
  private void refuseLookalike(int index) throws IOException {
    for (Column column : Column.values()) {
      if (!gives(column) && column.resembles(titles.get(index).name())) {
        throw new IOException(
            "Cell %s: is %s the %s of the glass? If so, write '%s'; if not, rename the column."
                .formatted(
                    sheet.cell(index, line.number()),
                    Words.quoted(line.at(index).text()),
                    column.label(),
                    column == Column.GLAZING || column == Column.FACING
                        ? column.label()
                        : column.label() + " [mm]"));
      }
    }
  }

  private boolean gives(Column column) {
    return has(column)
        || switch (column) {
          case WIDTH, HEIGHT -> has(Column.SIZE);
          case SIZE -> has(Column.WIDTH) && has(Column.HEIGHT);
          default -> false;
        };
  }

  /** What the check gives, for want of a column. */
  List<Column> missing() {
    return List.of(Column.GLAZING, Column.WIDTH, Column.HEIGHT, Column.FACING).stream()
        .filter(column -> !gives(column))
        .toList();
  }

  String title(int index) {
    return line.at(index).text();
  }

  List<Integer> unused() {
    return IntStream.range(0, titles.size())
        .filter(i -> !line.at(i).isEmpty() && !columns.containsValue(i))
        .boxed()
        .toList();
  }

  /** Takes the units from a row that holds nothing else, and tells whether this was one. */
  boolean takesUnitsFrom(Line next) {
    Map<Column, String> found = new EnumMap<>(Column.class);
    for (Column column : columns.keySet()) {
      String text = next.at(index(column)).text();
      Title title = Title.of(Cell.of("x " + text));
      if (!title.name().equals("x")) {
        return false;
      }
      if (!title.unit().isEmpty()) {
        if (!unit(column).isEmpty() && !unit(column).equals(title.unit())) {
          return false;
        }
        found.put(column, title.unit());
      }
    }
    units.putAll(found);
    return !found.isEmpty();
  }

  /** Which columns were passed over, and what comes from the check instead. */
  List<String> assumptions() {
    List<String> all = new ArrayList<>();
    List<String> missing = missing().stream().map(Column::label).toList();
    if (!missing.isEmpty()) {
      all.add(
          "The schedule has no column for these, so the check gives them: "
              + String.join(", ", missing)
              + ".");
    }
    if (!unused().isEmpty()) {
      all.add(
          "These columns of the schedule are not used: "
              + String.join(
                  ", ", unused().stream().map(i -> Words.quoted(line.at(i).text())).toList())
              + ".");
    }
    return all;
  }

  List<String> warnings() {
    return unused().stream()
        .filter(i -> OF_CONSEQUENCE.matcher(titles.get(i).name()).lookingAt())
        .map(
            i ->
                "The column %s of the schedule is not used: in this, every position is as the check and its glazing say. Write one check for each kind."
                    .formatted(Words.quoted(line.at(i).text())))
        .toList();
  }

  boolean has(Column column) {
    return columns.containsKey(column);
  }

  int index(Column column) {
    return columns.get(column);
  }

  /** Empty if the header states none. */
  String unit(Column column) {
    return units.get(column);
  }

  int width() {
    return titles.size();
  }

  Cell cell(Line row, Column column) {
    return has(column) ? row.at(index(column)) : Cell.EMPTY;
  }
}
