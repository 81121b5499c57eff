package org.panetherm.analysis.schedule.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.panetherm.analysis.schedule.ScheduleErrorText;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** Reads the sheets of an xlsx file. Its XML parser follows no DTD and no entity. */
public final class Workbook {
  private static final int MOST_MEGABYTES = 100;
  private static final int MOST_COLUMNS = 256;
  private static final Text TOO_WIDE =
      ScheduleErrorText.TOO_WIDE.of(Sheet.letters(MOST_COLUMNS - 1));
  private static final MathContext AS_A_SPREADSHEET = new MathContext(15);
  private static final Pattern PADDED = Pattern.compile("(?:\"([^\"]*)\")?(0+(?:\\.0+)?)");
  private static final Pattern SUFFIX =
      Pattern.compile("[#0,. ]*[#0][ \\\\]*(\"[^\"]+\"|(?:\\\\[a-z])+)(;.*)?");

  private Workbook() {}

  public static List<Sheet> read(byte[] bytes) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    boolean small;
    try {
      small = unpacksToLittle(bytes);
      if (small) {
        readInto(sheets, bytes);
      }
    } catch (IOException | RuntimeException damaged) {
      throw new ExplainedIoException(ScheduleErrorText.DAMAGED_WORKBOOK.of(), damaged);
    }
    if (!small) {
      throw new ExplainedIoException(ScheduleErrorText.UNPACKS_TOO_LARGE.of(MOST_MEGABYTES));
    }
    Sheet.requireFewRows(sheets.stream().mapToInt(sheet -> sheet.lines().size()).sum());
    return sheets;
  }

  /** Counts the bytes, because the sizes that an archive states may be wrong. */
  private static boolean unpacksToLittle(byte[] bytes) throws IOException {
    long room = (long) MOST_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = open(bytes)) {
      for (var entry : Collections.list(zip.getEntries())) {
        // No spreadsheet writes another method, and some would need libraries that are not shipped.
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
          throw new IOException("Unknown compression.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
            room -= read;
          }
        }
      }
    }
    return room >= 0;
  }

  private static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  private static void readInto(List<Sheet> sheets, byte[] bytes) throws IOException {
    try (ZipFile zip = open(bytes);
        var book =
            new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      long visible = book.getSheets().filter(sheet -> !isHidden(sheet.getVisibility())).count();
      int room = Sheet.MOST_ROWS;
      for (var sheet : book.getSheets().toList()) {
        List<Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
          for (Iterator<Row> next = rows.iterator(); room >= 0 && next.hasNext(); ) {
            Row row = next.next();
            List<Cell> cells = row.stream().limit(MOST_COLUMNS).map(Workbook::cell).toList();
            boolean tooWide = row.stream().skip(MOST_COLUMNS).anyMatch(far -> !cell(far).isEmpty());
            var line =
                new Line(
                    row.getRowNum(), cells, tooWide ? Optional.of(TOO_WIDE) : Optional.empty());
            if (!line.isEmpty()) {
              lines.add(line);
              room--;
            }
          }
        }
        boolean hidden = isHidden(sheet.getVisibility());
        sheets.add(
            new Sheet(
                visible > 1 || hidden ? sheet.getName() : "",
                "",
                lines,
                MergedCells.of(zip, sheet.getId(), lines),
                hidden));
      }
    }
  }

  private static boolean isHidden(SheetVisibility visibility) {
    return visibility == SheetVisibility.HIDDEN || visibility == SheetVisibility.VERY_HIDDEN;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    if (cell.getValue() instanceof BigDecimal exact && Math.abs(exact.scale()) < 100) {
      BigDecimal number = exact.round(AS_A_SPREADSHEET).stripTrailingZeros();
      String format = Optional.ofNullable(cell.getDataFormatString()).orElse("");
      Matcher suffix = SUFFIX.matcher(format);
      return new Cell(
          shown(number, format),
          Optional.of(number),
          suffix.matches() ? suffix.group(1).replaceAll("[\"\\\\]", "").strip() : "");
    }
    if (cell.getType() == CellType.ERROR) {
      return Cell.of(Optional.ofNullable(cell.getRawValue()).orElse("#VALUE!"));
    }
    // A formula that was never calculated must not pass for an empty cell.
    return Cell.of(
        cell.getValue() == null && cell.getFormula() != null
            ? "=" + cell.getFormula()
            : cell.getText());
  }

  /** A position may be the number 7 under the format 000, or "F-"000. */
  private static String shown(BigDecimal number, String format) {
    Matcher parts = PADDED.matcher(format);
    if (!parts.matches()) {
      return number.toPlainString();
    }
    var padded = new DecimalFormat(parts.group(2), DecimalFormatSymbols.getInstance(Locale.ROOT));
    padded.setMaximumFractionDigits(Math.max(padded.getMaximumFractionDigits(), number.scale()));
    return Optional.ofNullable(parts.group(1)).orElse("") + padded.format(number);
  }
}
