package org.panetherm.analysis.schedule.sheet;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.panetherm.analysis.schedule.Header;
import org.panetherm.analysis.schedule.ScheduleErrorText;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.text.ExplainedIoException;
import org.panetherm.text.Text;

/** Reads CSV with the delimiter under which its header names the most columns. */
public final class CsvSheet {
  private static final List<String> DELIMITERS = List.of(";", ",", "\t", "|");
  private static final int LONGEST_LINE = 100_000;
  private static final int LINES_TO_FIND_A_HEADER = 200;
  private static final Text OPEN_QUOTE = ScheduleErrorText.OPEN_QUOTE.of();

  private CsvSheet() {}

  public static Sheet read(String text) throws IOException {
    Sheet.requireFewRows((int) text.lines().count());
    List<String> lines = text.lines().toList();
    if (lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new ExplainedIoException(ScheduleErrorText.LINE_TOO_LONG.of(LONGEST_LINE));
    }
    List<String> top = lines.subList(0, Math.min(lines.size(), LINES_TO_FIND_A_HEADER));
    return split(
        lines,
        DELIMITERS.stream().max(Comparator.comparingInt(one -> fit(top, one))).orElseThrow());
  }

  private static int fit(List<String> top, String delimiter) {
    return split(top, delimiter).lines().stream().mapToInt(Header::knownColumns).max().orElse(0);
  }

  /** A stray quotation mark spoils its own line; reading goes on with the next. */
  private static Sheet split(List<String> lines, String delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Line> rows = new ArrayList<>();
    String text = String.join("\n", lines) + "\n";
    int[] offsets = new int[lines.size()];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + lines.get(i - 1).length() + 1;
    }
    int done = 0;
    while (done < lines.size()) {
      int start = done;
      try (CSVParser parser = CSVParser.parse(from(offsets[start], text), format)) {
        for (CSVRecord row : parser) {
          if (row.stream().anyMatch(cell -> holdsRows(cell, delimiter, row.size()))) {
            break;
          }
          rows.add(
              new Line(
                  rows.size() + 1,
                  row.stream().map(Cell::of).toList(),
                  Optional.empty(),
                  done + 1));
          done = start + (int) parser.getCurrentLineNumber();
        }
      } catch (IOException | UncheckedIOException unclosed) {
        // The line at which it began is marked below.
      }
      if (done < lines.size()) {
        rows.add(
            new Line(
                rows.size() + 1,
                List.of(Cell.of(lines.get(done))),
                Optional.of(OPEN_QUOTE),
                done + 1));
        done++;
      }
    }
    return new Sheet("", delimiter, rows);
  }

  /** Copies nothing, or a file of many stray marks would take quadratic time. */
  private static Reader from(int offset, String text) throws IOException {
    var reader = new StringReader(text);
    reader.skip(offset);
    return reader;
  }

  /** Two stray marks enclose the rows between them, which would go missing. */
  private static boolean holdsRows(String cell, String delimiter, int columns) {
    int lineBreak = cell.indexOf('\n');
    if (lineBreak < 0) {
      return false;
    }
    // A row may leave out its last cells. Prose has a space after its commas and semicolons.
    return cell.chars().filter(c -> c == delimiter.charAt(0)).count() >= Math.max(1, columns - 1)
        || cell.substring(lineBreak).split(Pattern.quote(delimiter) + "(?=\\S)").length > 2;
  }
}
