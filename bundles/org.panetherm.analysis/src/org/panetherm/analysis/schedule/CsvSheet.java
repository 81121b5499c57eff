package org.panetherm.analysis.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.panetherm.analysis.schedule.Sheet.Cell;
import org.panetherm.analysis.schedule.Sheet.Line;

/** Reads CSV with the delimiter under which its header names the most columns. */
final class CsvSheet {
  private static final List<String> DELIMITERS = List.of(";", ",", "\t", "|");
  private static final int LINES_TO_FIND_A_HEADER = 200;
  private static final String OPEN_QUOTE = "A quotation mark is not closed. Close or remove it.";

  private CsvSheet() {}

  static Sheet read(String text) throws IOException {
    Sheet.requireFewRows((int) text.lines().count());
    List<String> lines = text.lines().toList();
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
    int done = 0;
    while (done < lines.size()) {
      int start = done;
      String rest = lines.stream().skip(start).collect(Collectors.joining("\n", "", "\n"));
      try (CSVParser parser = CSVParser.parse(rest, format)) {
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
        rows.add(new Line(rows.size() + 1, List.of(), Optional.of(OPEN_QUOTE), done + 1));
        done++;
      }
    }
    return new Sheet("", delimiter, rows);
  }

  /** Two stray marks enclose the rows between them, which would go missing. */
  private static boolean holdsRows(String cell, String delimiter, int columns) {
    return cell.indexOf('\n') >= 0
        && cell.chars().filter(c -> c == delimiter.charAt(0)).count() >= Math.max(1, columns - 1);
  }
}
