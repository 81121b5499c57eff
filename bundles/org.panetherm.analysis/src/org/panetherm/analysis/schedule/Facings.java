package org.panetherm.analysis.schedule;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.climate.Facing;
import org.panetherm.dsl.Words;
import org.panetherm.text.Refusal;

/** Reads a facing from degrees, letters or words, in English or German. */
final class Facings {
  private static final List<String> POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));
  private static final Pattern DEGREES =
      Pattern.compile("(\\d{1,3}(?:[.,]\\d+)?) ?(?:[°º]|deg|degrees?|grad)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d?[.,]\\d{3}");

  private Facings() {}

  /** None if the cell is no facing. */
  static List<Facing> ifAny(Cell cell) {

    String text = cell.folded();
    if (text.equals("all") || text.equals("alle")) {
      return Facing.EIGHT;
    }
    Matcher degrees = DEGREES.matcher(text);
    if (degrees.matches() && (cell.number().isPresent() || !EITHER_WAY.matcher(text).matches())) {
      double azimuth = Double.parseDouble(degrees.group(1).replace(',', '.'));
      if (azimuth <= 360) {
        return List.of(new Facing(azimuth));
      }
    }
    int point =
        POINTS.indexOf(
            text.replaceAll("north|nord(en)?", "n")
                .replaceAll("south|sue?d(en)?", "s")
                .replaceAll("west(en)?", "w")
                .replaceAll("east|ost(en)?|o", "e")
                .replaceAll("[ .-]", ""));
    return point < 0 ? List.of() : List.of(new Facing(360.0 * point / POINTS.size()));
  }

  public static List<Facing> of(Cell cell) throws Refusal {
    List<Facing> facings = ifAny(cell);
    if (facings.isEmpty()) {
      throw new Refusal(ScheduleErrorText.NO_FACING.of(Words.quoted(cell.text())));
    }
    return facings;
  }
}
