package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.analysis.schedule.Sheet.Cell;
import org.panetherm.analysis.schedule.Sheet.Line;
import org.panetherm.dsl.Words;

/** Reads one line under a header, and gathers all that is wrong with it. */
final class RowReader {
  private final String file;
  private final Sheet sheet;
  private final Header header;
  private final Line line;
  private final List<String> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Column> empty = new ArrayList<>();

  private interface Reading<T> {
    T of(Cell cell) throws Unclear;
  }

  RowReader(String file, Sheet sheet, Header header, Line line) {
    this.file = file;
    this.sheet = sheet;
    this.header = header;
    this.line = line;
  }

  /** With the place of each position that was read before, to which this one is added. */
  Row read(GlazingNames glazings, Map<String, String> taken) {
    String place = place(Column.POSITION);
    // A line that could not be split has no cell of the position.
    String name = line.fault().isPresent() ? "" : header.cell(line, Column.POSITION).text();
    String shown = name.isEmpty() ? "row " + line.number() : name;
    line.fault().map(this::ofRow).or(this::shift).ifPresent(problems::add);
    if (!problems.isEmpty()) {
      return new Row(
          shown,
          line.number(),
          place,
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
      problems.add(place + ": This row names no position. Write one.");
    } else if (taken.putIfAbsent(name, sheet.cell(header.index(Column.POSITION), line.number()))
        != null) {
      problems.add(
          "%s: The position %s stands in cell %s too. Give each row a name of its own."
              .formatted(place, Words.quoted(name), taken.get(name)));
      shown = name + " (row " + line.number() + ")";
    }
    var glazing = value(Column.GLAZING, glazings::of);
    var size =
        value(Column.SIZE, cell -> Lengths.pair(cell, header.unit(Column.SIZE), sheet.delimiter()));
    return new Row(
        shown,
        line.number(),
        place,
        glazing,
        size.map(both -> both.get(0)).or(() -> length(Column.WIDTH)),
        size.map(both -> both.get(1)).or(() -> length(Column.HEIGHT)),
        value(Column.FACING, Facings::of).orElse(List.of()),
        problems,
        warnings,
        empty,
        header.unread(line));
  }

  private String ofRow(String fault) {
    return "Row %s of %s: %s".formatted(line.number(), file, fault);
  }

  /** A decimal comma between commas moves every later value into the wrong column. */
  private Optional<String> shift() {
    boolean commas = sheet.delimiter().equals(",");
    Optional<Integer> split = new SplitNumbers(header, line).first(commas);
    if (split.isPresent()) {
      int at = split.get();
      return Optional.of(
          "Cell %s of %s: %s seems to be one number, whose comma shifts the cells from %s on. Write a decimal point, or put the number in quotation marks. If they are two values, write each with its unit."
              .formatted(
                  sheet.cell(at, line.number()),
                  file,
                  Words.quoted(line.at(at).text() + "," + line.at(at + 1).text()),
                  sheet.cell(at + 1, line.number())));
    }
    return commas && line.cells().size() > header.width()
        ? Optional.of(
            ofRow(
                "It has more cells than the header, up to %s. Put a value with a comma in quotation marks, or name every column."
                    .formatted(sheet.cell(line.cells().size() - 1, line.number()))))
        : Optional.empty();
  }

  private Optional<Double> length(Column column) {
    return value(column, cell -> Lengths.of(cell, header.unit(column), sheet.delimiter()));
  }

  private <T> Optional<T> value(Column column, Reading<T> reading) {
    Cell cell = header.cell(line, column);
    if (cell.isEmpty()) {
      if (header.has(column)) {
        empty.add(column);
        warnings.add(place(column) + " is empty, so the check gives the " + column.label() + ".");
      }
      return Optional.empty();
    }
    try {
      return Optional.of(reading.of(cell));
    } catch (Unclear unclear) {
      problems.add(place(column) + ": " + unclear.getMessage());
      return Optional.empty();
    }
  }

  private String place(Column column) {
    return "Cell " + sheet.cell(header.index(column), line.number()) + " of " + file;
  }
}
