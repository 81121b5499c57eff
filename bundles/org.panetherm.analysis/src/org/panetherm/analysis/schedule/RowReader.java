package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.analysis.schedule.sheet.Sheet;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.dsl.Words;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

/** Reads one line under a header, and gathers all that is wrong with it. */
final class RowReader {
  private final String file;
  private final Sheet sheet;
  private final Header header;
  private final Line line;
  private final List<Text> problems = new ArrayList<>();
  private final List<Text> warnings = new ArrayList<>();
  private final List<ScheduleColumn> empty = new ArrayList<>();

  private interface Reading<T> {
    T of(Cell cell) throws Refusal;
  }

  RowReader(String file, Sheet sheet, Header header, Line line) {
    this.file = file;
    this.sheet = sheet;
    this.header = header;
    this.line = line;
  }

  /** With the place of each position that was read before, to which this one is added. */
  Row read(GlazingNames glazings, Map<String, String> taken) {
    String cell = cell(ScheduleColumn.POSITION);
    // A line that could not be split has no cell of the position.
    String name = line.fault().isPresent() ? "" : header.cell(line, ScheduleColumn.POSITION).text();
    String shown = name.isEmpty() ? "row " + line.number() : name;
    line.fault().map(this::ofRow).or(this::shift).ifPresent(problems::add);
    if (!problems.isEmpty()) {
      return new Row(
          shown,
          line.number(),
          file,
          cell,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          problems,
          warnings,
          empty,
          List.of());
    }
    if (name.isEmpty()) {
      problems.add(at(cell, ScheduleErrorText.POSITION_MISSING.of()));
    } else if (taken.putIfAbsent(name, cell) != null) {
      problems.add(
          at(cell, ScheduleErrorText.POSITION_TAKEN.of(Words.quoted(name), taken.get(name))));
      shown = name + " (row " + line.number() + ")";
    }
    var glazing = value(ScheduleColumn.GLAZING, glazings::of);
    var size =
        value(
            ScheduleColumn.SIZE,
            both -> Lengths.pair(both, header.unit(ScheduleColumn.SIZE), sheet.delimiter()));
    return new Row(
        shown,
        line.number(),
        file,
        cell,
        glazing,
        size.map(both -> both.get(0)).or(() -> length(ScheduleColumn.WIDTH)),
        size.map(both -> both.get(1)).or(() -> length(ScheduleColumn.HEIGHT)),
        value(ScheduleColumn.FACING, Facings::of).orElse(List.of()),
        problems,
        warnings,
        empty,
        header.unread(line));
  }

  private Text at(String cell, Text fault) {
    return ScheduleErrorText.IN_CELL.of(cell, file, fault);
  }

  private Text ofRow(Text fault) {
    return ScheduleErrorText.IN_ROW.of(line.number(), file, fault);
  }

  /** A decimal comma between commas moves every later value into the wrong column. */
  private Optional<Text> shift() {
    boolean commas = sheet.delimiter().equals(",");
    Optional<Integer> split = new SplitNumbers(sheet, header, line).first(commas);
    if (split.isPresent()) {
      int at = split.get();
      return Optional.of(
          ScheduleErrorText.SPLIT_NUMBER.of(
              sheet.cell(at, line.number()),
              file,
              Words.quoted(line.at(at).text() + "," + line.at(at + 1).text()),
              sheet.cell(at + 1, line.number())));
    }
    return commas && line.cells().size() > header.width()
        ? Optional.of(
            ofRow(
                ScheduleErrorText.TOO_MANY_CELLS.of(
                    sheet.cell(line.cells().size() - 1, line.number()))))
        : Optional.empty();
  }

  private Optional<Double> length(ScheduleColumn column) {
    return value(column, cell -> Lengths.of(cell, header.unit(column), sheet.delimiter()));
  }

  private <T> Optional<T> value(ScheduleColumn column, Reading<T> reading) {
    Cell cell = header.cell(line, column);
    if (cell.isEmpty()) {
      if (header.has(column)) {
        empty.add(column);
        warnings.add(ScheduleRemarkText.CELL_IS_EMPTY.of(cell(column), file, column.text()));
      }
      return Optional.empty();
    }
    try {
      return Optional.of(reading.of(cell));
    } catch (Refusal unclear) {
      problems.add(at(cell(column), unclear.text()));
      return Optional.empty();
    }
  }

  private String cell(ScheduleColumn column) {
    return sheet.cell(header.index(column), line.number());
  }
}
