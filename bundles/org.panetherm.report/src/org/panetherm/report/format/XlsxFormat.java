package org.panetherm.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.Message;
import org.panetherm.text.Text;

/** A workbook: one row for each position or check, then the messages and the assumptions. */
public final class XlsxFormat implements MultilingualFormat {
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public void write(List<CheckedFile> files, Detail detail, Locale language, OutputStream out)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "Panetherm", null)) {
      new PositionSheet(book.newWorksheet("Positions"), files, language).write();
      notes(book.newWorksheet("Notes"), files, language);
    }
    out.write(undated(bytes.toByteArray()));
    out.flush();
  }

  private static void notes(Worksheet sheet, List<CheckedFile> files, Locale language) {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("File", "Subject", "Kind", "Text")));
    for (CheckedFile file : files) {
      for (ReservationLines one : ReservationLines.in(file)) {
        rows.add(List.of(file.name(), one.check().getName(), "reservation", one.finding().text()));
      }
      for (Message message : file.messages()) {
        rows.add(List.of(message.file(), "", message.severity(), message.finding().text()));
      }
      for (SubjectResult subject : file.subjects()) {
        ResultText.ASSUMPTIONS
            .allOf(subject)
            .forEach(text -> rows.add(List.of(file.name(), subject.getName(), "assumption", text)));
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        sheet.value(row, column, Text.of(rows.get(row).get(column)).in(language));
      }
    }
    sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
  }

  /** The library stamps the hour into a workbook, but the same results must give the same bytes. */
  private static byte[] undated(byte[] book) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(book)).get();
        var out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(in.getEntries())) {
        byte[] content;
        try (var part = in.getInputStream(entry)) {
          content = part.readAllBytes();
        }
        if (entry.getName().equals("docProps/core.xml")) {
          content =
              new String(content, StandardCharsets.UTF_8)
                  .replaceAll("<dcterms:(created|modified).*?</dcterms:\\1>", "")
                  .getBytes(StandardCharsets.UTF_8);
        }
        var copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(NO_DATE);
        out.putNextEntry(copy);
        out.write(content);
      }
    }
    return bytes.toByteArray();
  }
}
