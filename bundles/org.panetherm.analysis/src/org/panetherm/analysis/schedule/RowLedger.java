package org.panetherm.analysis.schedule;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.SkipKind;
import org.panetherm.model.results.SkippedRows;
import org.panetherm.stress.Reservation;

/** Accounts for the rows of a schedule that are no positions, each by its first filled cell. */
public final class RowLedger {
  private static final int MOST_NAMED = 5;

  private final Map<SkipKind, List<String>> skipped = new EnumMap<>(SkipKind.class);
  private final Map<SkipKind, List<String>> doubtful = new EnumMap<>(SkipKind.class);
  private final List<Reservation> ofHeaders = new ArrayList<>();
  private int total;
  private int headers;

  RowLedger() {}

  /** The total is counted apart from what becomes of the rows, so that a lost one would show. */
  void expect(int rows) {
    total += rows;
  }

  void header(int rows) {
    headers += rows;
  }

  void skip(SkipKind kind, String cell) {
    skipped.computeIfAbsent(kind, key -> new ArrayList<>()).add(cell);
  }

  /** Marks a skipped row as one that may be a position. */
  void doubt(SkipKind kind, String cell) {
    doubtful.computeIfAbsent(kind, key -> new ArrayList<>()).add(cell);
  }

  void reserve(Reservation ofHeader) {
    ofHeaders.add(ofHeader);
  }

  List<Reservation> reservations() {
    List<Reservation> all = new ArrayList<>(ofHeaders);
    doubtful.forEach((kind, cells) -> all.add(reservation(kind, firstOf(cells))));
    return all;
  }

  private static Reservation reservation(SkipKind kind, String cells) {
    return switch (kind) {
      case TITLE ->
          new Reservation(
              "row-not-checked",
              ScheduleRemarkText.ROWS_ABOVE_HEADER.of(cells),
              ScheduleRemarkText.MOVE_ROWS.of());
      case HEADING, SUM, NOTE ->
          new Reservation(
              "row-not-checked",
              ScheduleRemarkText.ROWS_WITHOUT_VALUES.of(cells),
              ScheduleRemarkText.FILL_IN_ROWS.of());
      case HIDDEN_SHEET ->
          new Reservation(
              "sheet-not-checked",
              ScheduleRemarkText.ROWS_OF_HIDDEN_SHEET.of(cells),
              ScheduleRemarkText.SHOW_SHEET.of());
      case SHEET_WITHOUT_HEADER ->
          new Reservation(
              "sheet-not-checked",
              ScheduleRemarkText.ROWS_WITHOUT_HEADER.of(cells),
              ScheduleRemarkText.ADD_HEADER.of());
    };
  }

  /** Such as "A1, A2, A3, A4, A5, …". */
  public static String firstOf(List<String> names) {
    return names.stream()
        .limit(MOST_NAMED)
        .collect(Collectors.joining(", ", "", names.size() > MOST_NAMED ? ", …" : ""));
  }

  RowCounts counts(List<Position> positions) {
    RowCounts counts = ResultsFactory.eINSTANCE.createRowCounts();
    counts.setTotal(total);
    counts.setHeaders(headers);
    counts.setErrors((int) positions.stream().filter(one -> one.getResult() == null).count());
    counts.setPositions(positions.size() - counts.getErrors());
    skipped.forEach(
        (kind, cells) -> {
          SkippedRows rows = ResultsFactory.eINSTANCE.createSkippedRows();
          rows.setKind(kind);
          rows.getCells().addAll(cells);
          counts.getSkipped().add(rows);
        });
    return counts;
  }
}
