package org.panetherm.analysis.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.analysis.schedule.sheet.Sheet.Line;
import org.panetherm.dsl.Words;
import org.panetherm.text.Text;

/**
 * Finds columns under an unknown header whose cells look like what the schedule lacks. Every
 * position would else get the value of the check, and nobody would notice.
 */
final class UnknownColumnDetector {
  private static final Pattern LENGTH =
      Pattern.compile(
          "\\d{2}[\\d.,' ]*|\\d[.,]\\d+|[\\d.,' ]+[cm]?m|[\\d.,]+ ?[cm]* ?[x×*] ?\\d.*");
  private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]+");

  /** Other bare numbers are more likely counts or prices. */
  private static final List<String> BEARINGS = List.of("90", "135", "180", "225", "270", "315");

  private final GlazingNames glazings;
  private final Map<String, Text> warnings = new LinkedHashMap<>();

  UnknownColumnDetector(GlazingNames glazings) {
    this.glazings = glazings;
  }

  void inspect(Header header, Line line) {
    for (ScheduleColumn missing : header.missing()) {
      for (int index : header.unused()) {
        String title = header.title(index);
        if (!warnings.containsKey(title) && looksLike(missing, line.at(index))) {
          warnings.put(
              title,
              ScheduleRemarkText.COLUMN_OVERLOOKED.of(
                  Words.quoted(title), missing.text(), heading(missing, line.at(index))));
        }
      }
    }
  }

  List<Text> warnings() {
    return List.copyOf(warnings.values());
  }

  private static String heading(ScheduleColumn column, Cell cell) {
    return cell.folded().matches("\\d.*[x×*].*") && column == ScheduleColumn.WIDTH
        ? "size"
        : column.title();
  }

  private boolean looksLike(ScheduleColumn column, Cell cell) {
    return !cell.isEmpty()
        && switch (column) {
          case GLAZING -> glazings.knows(cell);
          case FACING ->
              BARE_NUMBER.matcher(cell.text()).matches()
                  ? BEARINGS.contains(cell.text())
                  : !Facings.ifAny(cell).isEmpty();
          default -> LENGTH.matcher(cell.folded()).matches();
        };
  }
}
