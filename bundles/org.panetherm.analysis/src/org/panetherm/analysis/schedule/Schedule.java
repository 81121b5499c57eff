package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.panetherm.analysis.schedule.sheet.CsvSheet;
import org.panetherm.analysis.schedule.sheet.Sheet;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.analysis.schedule.sheet.Workbook;
import org.panetherm.dsl.DataFile;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.Words;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.ColumnTitle;
import org.panetherm.model.assembly.DataPath;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** The rows of a check's schedule. It is read once for each loaded model. */
public final class Schedule extends AdapterImpl {
  private static final int SIGNATURE = 8;

  final List<Row> rows = new ArrayList<>();
  final Set<Text> assumptions = new LinkedHashSet<>();
  final Set<Text> warnings = new LinkedHashSet<>();
  final RowLedger ledger = new RowLedger();
  final GlazingNames names;
  final List<String> toIgnore;
  private final Set<String> titles = new LinkedHashSet<>();
  private final Set<String> ignored = new HashSet<>();
  private final Map<String, String> taken = new HashMap<>();
  private final Map<Integer, Integer> textLines = new HashMap<>();
  private final String file;
  private Optional<Text> failure = Optional.empty();

  private Schedule(Check check) {
    DataPath path = check.getSchedule();
    toIgnore =
        check.getIgnoredColumns().stream()
            .map(ColumnTitle::getText)
            .filter(Objects::nonNull)
            .toList();
    file = path.getPath();
    names = new GlazingNames(GlazResource.of(path));
    try {
      for (Sheet sheet : sheets(GlazResource.of(path).sources().data(path))) {
        new SheetReader(this, sheet).read();
      }
      if (rows.isEmpty()) {
        throw new ExplainedIoException(ScheduleErrorText.NO_POSITIONS.of());
      }
    } catch (IOException e) {
      rows.clear();
      failure = Optional.of(ScheduleErrorText.UNUSABLE.of(Words.quoted(file), e));
    }
  }

  /** For a check that has one. */
  public static Schedule of(Check check) {
    DataPath path = check.getSchedule();
    var schedule = (Schedule) EcoreUtil.getExistingAdapter(path, Schedule.class);
    if (schedule == null) {
      schedule = new Schedule(check);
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
  public Optional<Text> failure() {
    return failure;
  }

  /** Those that its rows name, in the order of their first use. */
  public List<Glazing> glazings() {
    return rows.stream().flatMap(row -> row.glazing().stream()).distinct().toList();
  }

  private static List<Sheet> sheets(DataFile data) throws IOException {
    byte[] start = data.start(SIGNATURE);
    if (ReadableWorkbook.isOLE2Header(start)) {
      throw new ExplainedIoException(ScheduleErrorText.OLD_WORKBOOK.of());
    }
    return ReadableWorkbook.isOOXMLZipHeader(start)
        ? Workbook.read(data.bytes())
        : List.of(CsvSheet.read(data.text()));
  }

  /** The width is that of the sheet, whose rows may reach past their header. */
  void add(Header header, int width) {
    assumptions.addAll(header.assumptions());
    for (int i = 0; i < width; i++) {
      int index = i;
      toIgnore.stream().filter(name -> header.isCalled(index, name)).forEach(ignored::add);
      if (header.isTitled(i)) {
        titles.add(header.title(i));
      }
    }
  }

  void add(Sheet sheet, Header header, Line line) {
    textLines.put(line.number(), line.textLine());
    rows.add(new RowReader(file, sheet, header, line).read(names, taken));
  }

  /** Whether a name after "ignore columns" meets a column. */
  boolean ignores(String name) {
    return ignored.contains(name);
  }

  List<String> titles() {
    return List.copyOf(titles);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Schedule.class;
  }
}
