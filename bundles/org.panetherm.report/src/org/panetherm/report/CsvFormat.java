package org.panetherm.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.panetherm.model.results.SubjectResult;

/** One value a row, for spreadsheets and scripts. The columns are a fixed interface. */
final class CsvFormat implements ResultFormat {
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
        for (ResultRow row : ResultRow.of(subject)) {
          csv.row(
              subject.getName(),
              row.method(),
              row.facing(),
              row.situation(),
              row.part(),
              row.quantity(),
              Numbers.significant(row.value()),
              row.unit(),
              file.name());
        }
      }
    }
    csv.flush();
  }
}
