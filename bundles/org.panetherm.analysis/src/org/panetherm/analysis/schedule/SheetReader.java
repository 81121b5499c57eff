package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panetherm.analysis.schedule.sheet.Sheet;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.dsl.Words;
import org.panetherm.model.results.SkipKind;
import org.panetherm.stress.Reservation;
import org.panetherm.text.Text;

/** Makes each row of a sheet that is not empty a header, a position or a named skip. */
final class SheetReader {
  private final Schedule schedule;
  private final Sheet sheet;
  private final List<Line> lines;
  private final int width;
  private final RowLooks looks;
  private final UnknownColumnDetector overlooked;
  private final List<Line> bareNames = new ArrayList<>();
  private Header header;
  private boolean afterPosition;

  SheetReader(Schedule schedule, Sheet sheet) {
    this.schedule = schedule;
    this.sheet = sheet;
    lines = sheet.lines().stream().filter(line -> !line.isEmpty()).toList();
    width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    looks = new RowLooks(schedule.names);
    overlooked = new UnknownColumnDetector(schedule.names);
  }

  void read() throws IOException {
    schedule.ledger.expect(lines.size());
    int first = 0;
    while (first < lines.size() && joinedAt(first).isEmpty() && !isHeader(lines.get(first))) {
      first++;
    }
    SkipKind kind =
        sheet.hidden()
            ? SkipKind.HIDDEN_SHEET
            : first == lines.size() ? SkipKind.SHEET_WITHOUT_HEADER : SkipKind.TITLE;
    int next = sheet.hidden() ? lines.size() : first;
    for (int i = 0; i < next; i++) {
      skip(kind, lines.get(i), i > first || looks.mayBeAPosition(lines.get(i)));
    }
    while (next < lines.size()) {
      int taken = readHeader(next);
      if (taken == 0) {
        readRow(lines.get(next));
      }
      next += Math.max(1, taken);
    }
    Set<String> series =
        bareNames.isEmpty()
            ? Set.of()
            : schedule.rows.stream()
                .map(row -> RowLooks.series(row.name()))
                .collect(Collectors.toSet());
    for (Line line : bareNames) {
      Cell name = line.filled().get(0);
      skip(
          SkipKind.HEADING,
          line,
          line.filled().size() > 1
              || RowLooks.isCode(name)
              || series.contains(RowLooks.series(name.text()))
              || looks.mayBeAPosition(line));
    }
    schedule.warnings.addAll(overlooked.warnings());
  }

  /** A header may come again, as on each printed page, and then with other columns. */
  private int readHeader(int at) throws IOException {
    Optional<Line> joined = joinedAt(at);
    if (joined.isEmpty() && !isHeader(lines.get(at))) {
      return 0;
    }
    header = new Header(sheet, joined.orElse(lines.get(at)), schedule.toIgnore);
    int taken = joined.isPresent() ? 2 : 1;
    if (at + taken < lines.size() && header.takesUnitsFrom(lines.get(at + taken))) {
      noteStrayText(lines.get(at + taken));
      taken++;
    }
    schedule.add(header, width);
    schedule.ledger.header(taken);
    afterPosition = false;
    return taken;
  }

  private void noteStrayText(Line units) {
    for (int column : header.strayIn(units)) {
      Text stray =
          ScheduleRemarkText.TEXT_AMONG_UNITS.of(
              sheet.cell(column, units.number()), Words.quoted(units.at(column).text()));
      if (header.isHarmless(column)) {
        schedule.warnings.add(stray);
      } else {
        schedule.ledger.reserve(
            new Reservation("cell-not-read", stray, ScheduleRemarkText.STATE_OR_DELETE.of()));
      }
    }
  }

  private Optional<Line> joinedAt(int at) {
    return at + 1 < lines.size()
            && mayHoldTitles(lines.get(at))
            && lines.get(at + 1).fault().isEmpty()
            && !looks.mayBeAPosition(lines.get(at + 1))
        ? TwoRowHeader.of(lines.get(at), lines.get(at + 1))
        : Optional.empty();
  }

  private boolean isHeader(Line line) {
    return mayHoldTitles(line) && Header.knownColumns(line) > 1;
  }

  /** Cells of a position may read like titles: "Glazing" as its kind, "No" as an answer, "W". */
  private boolean mayHoldTitles(Line line) {
    if (line.fault().isPresent()) {
      return false;
    }
    if (header == null) {
      return RowLooks.hasPositionTitle(line) || !looks.mayBeAPosition(line);
    }
    if (looks.hasValues(header, line)) {
      return false;
    }
    ColumnTitle name = ColumnTitle.of(header.cell(line, ScheduleColumn.POSITION));
    return RowLooks.hasPositionTitle(line)
        || name.text().isEmpty()
        || name.isHarmless()
        || name.column().isPresent() && name.name().length() > 1;
  }

  private void readRow(Line saved) {
    // A row without a position of its own only continues the one above.
    boolean named = !header.cell(saved, ScheduleColumn.POSITION).isEmpty();
    Line line = named ? sheet.merged().getOrDefault(saved.number(), saved) : saved;
    boolean hasData =
        Arrays.stream(ScheduleColumn.values())
            .anyMatch(
                column ->
                    column != ScheduleColumn.POSITION && !header.cell(line, column).isEmpty());
    boolean continues = afterPosition;
    afterPosition = false;
    if (line.fault().isEmpty() && RowLooks.isSum(header, line, hasData)) {
      skip(SkipKind.SUM, line, false);
    } else if (line.fault().isPresent() || hasData) {
      schedule.add(sheet, header, line);
      overlooked.inspect(header, line);
      afterPosition = true;
    } else if (named) {
      bareNames.add(line);
    } else {
      List<Row.Unread> unread = header.unread(line);
      boolean standsAlone = looks.mayBeAPosition(line);
      afterPosition = continues && !standsAlone;
      if (afterPosition) {
        int last = schedule.rows.size() - 1;
        schedule.rows.set(last, schedule.rows.get(last).with(unread));
      }
      skip(SkipKind.NOTE, line, standsAlone || !afterPosition && !unread.isEmpty());
    }
  }

  private void skip(SkipKind kind, Line line, boolean mayBeAPosition) {
    schedule.ledger.skip(kind, sheet.firstCell(line));
    if (mayBeAPosition) {
      schedule.ledger.doubt(kind, sheet.firstCell(line));
    }
  }
}
