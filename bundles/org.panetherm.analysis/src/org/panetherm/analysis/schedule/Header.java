package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.analysis.schedule.sheet.Sheet;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.dsl.Words;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** The row that says which column holds what, and in which unit. */
public final class Header {
  private final Sheet sheet;
  private final Line line;
  private final List<ColumnTitle> titles;
  private final List<String> toIgnore;
  private final Map<Integer, Boolean> needsNoReading = new HashMap<>();
  private final Map<ScheduleColumn, Integer> columns = new EnumMap<>(ScheduleColumn.class);
  private final Map<ScheduleColumn, String> units = new EnumMap<>(ScheduleColumn.class);

  /**
   * Refuses a header that leaves in doubt where a value stands.
   *
   * @param toIgnore the columns that the check names, which are as if they were not there
   */
  Header(Sheet sheet, Line line, List<String> toIgnore) throws IOException {
    this.sheet = sheet;
    this.line = line;
    this.toIgnore = toIgnore;
    titles = titles(line);
    for (ScheduleColumn column : ScheduleColumn.values()) {
      find(column);
    }
    if (!has(ScheduleColumn.POSITION)) {
      throw new ExplainedIoException(
          ScheduleErrorText.POSITION_COLUMN_MISSING.of(sheet.cell(0, line.number())));
    }
    for (ScheduleColumn side : List.of(ScheduleColumn.WIDTH, ScheduleColumn.HEIGHT)) {
      if (has(side) && has(ScheduleColumn.SIZE)) {
        throw twice(index(side), index(ScheduleColumn.SIZE), side);
      }
    }
    for (int unused : unused()) {
      refuseLookalike(unused);
    }
  }

  static List<ColumnTitle> titles(Line line) {
    return line.cells().stream().map(ColumnTitle::of).toList();
  }

  /** A header has two or more. */
  public static int knownColumns(Line line) {
    List<String> names = titles(line).stream().map(ColumnTitle::name).toList();
    List<Integer> fits =
        Arrays.stream(ScheduleColumn.values())
            .map(column -> names.stream().mapToInt(column::fit).max().orElse(0))
            .toList();
    return fits.contains(2) ? (int) fits.stream().filter(fit -> fit > 0).count() : 0;
  }

  private void find(ScheduleColumn column) throws IOException {
    int[] fits =
        IntStream.range(0, titles.size())
            .map(i -> isIgnored(i) ? 0 : column.fit(titles.get(i).name()))
            .toArray();
    int best = Arrays.stream(fits).max().orElse(0);
    int[] found =
        IntStream.range(0, fits.length).filter(i -> best > 0 && fits[i] == best).toArray();
    if (found.length > 1) {
      throw twice(found[0], found[1], column);
    }
    if (found.length == 1) {
      columns.put(column, found[0]);
      units.put(column, titles.get(found[0]).unit());
    }
  }

  private IOException twice(int one, int other, ScheduleColumn column) {
    return new ExplainedIoException(
        ScheduleErrorText.COLUMN_NAMED_TWICE.of(
            sheet.cell(one, line.number()), sheet.cell(other, line.number()), column.text()));
  }

  /** To pass over such a column would give every position the value of the check. */
  private void refuseLookalike(int index) throws IOException {
    for (ScheduleColumn column : ScheduleColumn.values()) {
      if (!gives(column) && column.resembles(titles.get(index).name())) {
        throw new ExplainedIoException(
            ScheduleErrorText.LOOKALIKE_COLUMN.of(
                sheet.cell(index, line.number()),
                Words.quoted(line.at(index).text()),
                column.text(),
                column == ScheduleColumn.GLAZING || column == ScheduleColumn.FACING
                    ? column.title()
                    : column.title() + " [mm]"));
      }
    }
  }

  private boolean gives(ScheduleColumn column) {
    return has(column)
        || switch (column) {
          case WIDTH, HEIGHT -> has(ScheduleColumn.SIZE);
          case SIZE -> has(ScheduleColumn.WIDTH) && has(ScheduleColumn.HEIGHT);
          default -> false;
        };
  }

  /** What the check gives, for want of a column. */
  List<ScheduleColumn> missing() {
    return List.of(
            ScheduleColumn.GLAZING,
            ScheduleColumn.WIDTH,
            ScheduleColumn.HEIGHT,
            ScheduleColumn.FACING)
        .stream()
        .filter(column -> !gives(column))
        .toList();
  }

  /** Its letter, if it has none. */
  String title(int index) {
    return isTitled(index) ? line.at(index).text() : Sheet.letters(index);
  }

  boolean isTitled(int index) {
    return !line.at(index).isEmpty();
  }

  boolean isRemark(int index) {
    return isTitled(index) && titles.get(index).isRemark();
  }

  boolean isHarmless(int index) {
    return isTitled(index) && titles.get(index).isHarmless();
  }

  boolean isCalled(int index, String name) {
    return isTitled(index)
        ? titles.get(index).isCalled(name)
        : Sheet.letters(index).equalsIgnoreCase(name);
  }

  private boolean isIgnored(int index) {
    return toIgnore.stream().anyMatch(name -> isCalled(index, name));
  }

  /** The columns with a title that are neither read nor ignored by the check. */
  List<Integer> unused() {
    return IntStream.range(0, titles.size())
        .filter(i -> isTitled(i) && !columns.containsValue(i) && !isIgnored(i))
        .boxed()
        .toList();
  }

  /** The columns in which a row says something that is not read, and that may matter. */
  List<Row.Unread> unread(Line row) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> !row.at(i).saysNothing() && !columns.containsValue(i))
        .filter(i -> !needsNoReading.computeIfAbsent(i, key -> isIgnored(i) || isHarmless(i)))
        .mapToObj(i -> new Row.Unread(title(i), isTitled(i)))
        .toList();
  }

  /** Takes the units from a row that holds nothing else, and tells whether this was one. */
  boolean takesUnitsFrom(Line next) {
    Map<ScheduleColumn, String> found = new EnumMap<>(ScheduleColumn.class);
    for (ScheduleColumn column : columns.keySet()) {
      Optional<String> unit = ColumnTitle.bareUnit(next.at(index(column)));
      if (unit.isEmpty()) {
        return false;
      }
      if (!unit.get().isEmpty()) {
        if (!unit(column).isEmpty() && !unit(column).equals(unit.get())) {
          return false;
        }
        found.put(column, unit.get());
      }
    }
    units.putAll(found);
    return !found.isEmpty();
  }

  /** The columns in which a row of units says something else. */
  List<Integer> strayIn(Line unitRow) {
    return IntStream.range(0, unitRow.cells().size())
        .filter(
            i ->
                !columns.containsValue(i) && !isIgnored(i) && !ColumnTitle.isAnyUnit(unitRow.at(i)))
        .boxed()
        .toList();
  }

  /** Which columns were passed over, and what comes from the check instead. */
  List<Text> assumptions() {
    List<Text> all = new ArrayList<>();
    List<Text> missing = missing().stream().map(ScheduleColumn::text).toList();
    if (!missing.isEmpty()) {
      all.add(ScheduleRemarkText.COLUMNS_MISSING.of(missing));
    }
    List<String> passedOver =
        IntStream.range(0, titles.size())
            .filter(i -> isTitled(i) && !columns.containsValue(i))
            .mapToObj(i -> Words.quoted(title(i)))
            .toList();
    if (!passedOver.isEmpty()) {
      all.add(ScheduleRemarkText.COLUMNS_NOT_USED.of(passedOver));
    }
    return all;
  }

  boolean has(ScheduleColumn column) {
    return columns.containsKey(column);
  }

  int index(ScheduleColumn column) {
    return columns.get(column);
  }

  /** Empty if the header states none. */
  String unit(ScheduleColumn column) {
    return units.get(column);
  }

  int width() {
    return titles.size();
  }

  Cell cell(Line row, ScheduleColumn column) {
    return has(column) ? row.at(index(column)) : Cell.EMPTY;
  }
}
