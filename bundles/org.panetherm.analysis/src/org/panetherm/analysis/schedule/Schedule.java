package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.schedule.Sheet.Line;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Glazing;

/** The rows of a check's schedule. It is read once for each loaded model. */
public final class Schedule extends AdapterImpl {
  private static final int SIGNATURE = 8;
  private static final List<String> TOTALS =
      List.of("total", "subtotal", "sum", "summe", "zwischensumme", "gesamt", "gesamtsumme");

  final List<Row> rows = new ArrayList<>();
  final Set<String> assumptions = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, String> taken = new HashMap<>();
  private final Map<Integer, Integer> textLines = new HashMap<>();
  private final String file;
  private final GlazingNames names;
  private Optional<String> failure = Optional.empty();

  private Schedule(DataPath path) {
    file = path.getPath();
    names = new GlazingNames(GlazResource.of(path));
    try {
      for (Sheet sheet : sheets(GlazResource.of(path).sources().data(path))) {
        read(sheet);
      }
      if (rows.isEmpty()) {
        throw new IOException(
            "It has no positions under a header such as 'position, glazing, width [mm], height [mm], facing'.");
      }
    } catch (IOException e) {
      rows.clear();
      failure =
          Optional.of("The schedule " + Words.quoted(file) + " cannot be used. " + e.getMessage());
    }
  }

  /** For a check that has one. */
  public static Schedule of(Check check) {
    DataPath path = check.getSchedule();
    var schedule = (Schedule) EcoreUtil.getExistingAdapter(path, Schedule.class);
    if (schedule == null) {
      schedule = new Schedule(path);
      path.eAdapters().add(schedule);
    }
    return schedule;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The line of a CSV file on which a row starts; 0 for a workbook. */
  public int textLine(int row) {
    return textLines.getOrDefault(row, 0);
  }

  /** Why no row can be read, if so. */
  public Optional<String> failure() {
    return failure;
  }

  /** Those that its rows name, in the order of their first use. */
  public List<Glazing> glazings() {
    return rows.stream().flatMap(row -> row.glazing().stream()).distinct().toList();
  }

  private static List<Sheet> sheets(DataFile data) throws IOException {
    byte[] start = data.start(SIGNATURE);
    if (ReadableWorkbook.isOLE2Header(start)) {
      throw new IOException(
          "It is an old xls workbook, or locked with a password. Save it as xlsx or CSV.");
    }
    return ReadableWorkbook.isOOXMLZipHeader(start)
        ? Workbook.read(data.bytes())
        : List.of(CsvSheet.read(data.text()));
  }

  private void read(Sheet sheet) throws IOException {
    Header header = null;
    boolean fresh = false;
    var overlooked = new Overlooked(names);
    Line stray = null;
    for (Line line : sheet.lines()) {
      // A header may come again, as on each printed page, and then with other columns.
      if (mayBeHeader(line) && Header.knownColumns(line) > 1) {
        header = new Header(sheet, line);
        assumptions.addAll(header.assumptions());
        warnings.addAll(header.warnings());
        fresh = true;
      } else if (header != null) {
        if (!(fresh && header.takesUnitsFrom(line))) {
          // A row without a position of its own only continues the one above.
          boolean named = !header.cell(line, Column.POSITION).isEmpty();
          read(sheet, header, named ? sheet.merged().getOrDefault(line.number(), line) : line);
          overlooked.inspect(header, line);
        }
        fresh = false;
      } else if (stray == null && overlooked.looksLikeAPosition(line)) {
        stray = line;
      }
    }
    if (header != null && stray != null) {
      warnings.add(
          "The row of cell %s looks like a position, but stands above the header and is not checked."
              .formatted(sheet.cell(0, stray.number())));
    }
    warnings.addAll(overlooked.warnings());
    if (header == null && !sheet.name().isEmpty() && !sheet.lines().isEmpty()) {
      warnings.add(
          "The sheet "
              + Words.quoted(sheet.name())
              + " has no header of a schedule, and is not read.");
    }
  }

  /** A quick test, which spares most rows the full one: two cells of words without digits. */
  private static boolean mayBeHeader(Line line) {
    return line.cells().stream()
            .filter(cell -> !cell.isEmpty() && cell.text().chars().noneMatch(Character::isDigit))
            .count()
        > 1;
  }

  private void read(Sheet sheet, Header header, Line line) {
    var reader = new RowReader(file, sheet, header, line);
    if (TOTALS.contains(header.cell(line, Column.POSITION).folded().replace(":", ""))
        && header.cell(line, Column.GLAZING).isEmpty()) {
      warnings.add(reader.place(Column.POSITION) + ": This row is taken as a sum and not checked.");
    } else if (line.fault().isPresent()
        || Arrays.stream(Column.values())
            .anyMatch(
                column -> column != Column.POSITION && !header.cell(line, column).isEmpty())) {
      textLines.put(line.number(), line.textLine());
      rows.add(reader.read(names, taken));
    } else if (!header.cell(line, Column.POSITION).isEmpty()) {
      warnings.add(
          "%s: %s has no glazing, size or facing, so it is taken as a heading and not checked."
              .formatted(
                  reader.place(Column.POSITION),
                  Words.quoted(header.cell(line, Column.POSITION).text())));
    }
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Schedule.class;
  }
}
