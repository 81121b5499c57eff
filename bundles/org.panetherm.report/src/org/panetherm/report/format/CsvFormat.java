package org.panetherm.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Numbers;
import org.panetherm.report.ResultFormat;

/** One value a row, for spreadsheets and scripts. The columns are a fixed interface. */
public final class CsvFormat implements ResultFormat {
  private static final List<String> NOT_CALCULATED =
      List.of(CsvWriter.joined("verdict", "", "", "", "not_calculated", "1", ""));

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        "subject", "method", "facing", "situation", "part", "quantity", "value", "unit", "file");
    for (CheckedFile file : files) {
      for (SubjectResult subject : file.subjects()) {
        write(csv, file, subject.getName(), printed(subject));
        if (subject.getRule() != null && subject.getSchedule() == null) {
          write(csv, file, subject.getName(), counted(subject.getReservations()));
        }
        Map<SubjectResult, List<String>> shared = new HashMap<>();
        for (Position position : subject.getPositions()) {
          write(
              csv,
              file,
              Schedules.subjectName(position),
              position.getResult() == null
                  ? NOT_CALCULATED
                  : shared.computeIfAbsent(position.getResult(), CsvFormat::printed));
          if (subject.getRule() != null && position.getResult() != null) {
            write(
                csv,
                file,
                Schedules.subjectName(position),
                counted(Standing.reservations(position)));
          }
        }
      }
    }
    csv.flush();
  }

  private static List<String> counted(List<Reservation> reservations) {
    return List.of(
        CsvWriter.joined(
            "verdict", "", "", "", "reservations", Integer.toString(reservations.size()), ""));
  }

  /** The middle of each row, which many positions of a schedule may share. */
  private static List<String> printed(SubjectResult subject) {
    return ResultRow.of(subject).stream()
        .map(
            row ->
                CsvWriter.joined(
                    row.method(),
                    row.facing(),
                    row.situation(),
                    row.part(),
                    row.quantity(),
                    Numbers.significant(row.value()),
                    row.unit()))
        .toList();
  }

  private static void write(CsvWriter csv, CheckedFile file, String subject, List<String> rows)
      throws IOException {
    String first = CsvWriter.joined(subject);
    String last = CsvWriter.joined(file.name());
    for (String row : rows) {
      csv.line(first + ',' + row + ',' + last);
    }
  }
}
