package org.panetherm.analysis.schedule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.sheet.Sheet.Cell;
import org.panetherm.dsl.Words;
import org.panetherm.text.Figure;
import org.panetherm.text.Refusal;

/** Reads the sizes of a schedule, in mm. */
final class Lengths {
  private static final double LEAST = 50;
  private static final double MOST = 25_000;
  private static final Map<String, String> MILLIMETRES =
      Map.of(
          "mm", "1", "cm", "10", "dm", "100", "m", "1000", "in", "25.4", "inch", "25.4", "inches",
          "25.4", "zoll", "25.4", "\"", "25.4", "ft", "304.8");
  private static final Pattern QUANTITY = Pattern.compile("([0-9][0-9.,'’ ]{0,24}?) ?([a-z\"]*)");
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern PLAIN = Pattern.compile("\\d+([.,]\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,'’ ])\\d{3}((?!\\1)[.,]\\d+)?");

  private Lengths() {}

  /** A unit in the cell goes before that of the header. */
  static double of(Cell cell, String headerUnit, String delimiter) throws Refusal {
    if (cell.number().isPresent()) {
      String own = Cell.of(cell.suffix()).folded();
      return millimetres(cell, cell.number().get(), own.isEmpty() ? headerUnit : own);
    }
    Matcher parts = QUANTITY.matcher(cell.folded());
    if (!parts.matches()) {
      throw noSize(cell);
    }
    String unit = parts.group(2).isEmpty() ? headerUnit : parts.group(2);
    String digits = parts.group(1);
    // Metres have three decimals as a rule, but only the file's own decimal mark is trusted.
    boolean metres = unit.equals("m") && digits.contains(delimiter.equals(",") ? "." : ",");
    if (EITHER_WAY.matcher(digits).matches() && !metres) {
      throw new Refusal(
          ScheduleErrorText.AMBIGUOUS_NUMBER.of(
              Words.quoted(cell.text()),
              Integer.valueOf(digits.replaceAll("[.,]", "")),
              Double.valueOf(digits.replace(',', '.'))));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!PLAIN.matcher(digits).matches()) {
      if (!grouped.matches()) {
        throw noSize(cell);
      }
      digits = digits.replace(grouped.group(1), "");
    }
    return millimetres(cell, new BigDecimal(digits.replace(',', '.')), unit);
  }

  /** Width and height from one cell, such as 1000 x 2000 mm. */
  static List<Double> pair(Cell cell, String headerUnit, String delimiter) throws Refusal {
    String[] sides = cell.folded().split("[x×*]", -1);
    if (sides.length != 2) {
      throw new Refusal(ScheduleErrorText.NO_PAIR_OF_SIZES.of(Words.quoted(cell.text())));
    }
    Matcher last = QUANTITY.matcher(sides[1].strip());
    String unit = last.matches() && !last.group(2).isEmpty() ? last.group(2) : headerUnit;
    return List.of(of(Cell.of(sides[0]), unit, delimiter), of(Cell.of(sides[1]), unit, delimiter));
  }

  private static double millimetres(Cell cell, BigDecimal number, String unit) throws Refusal {
    if (!MILLIMETRES.containsKey(unit)) {
      throw new Refusal(ScheduleErrorText.UNIT_MISSING.of(Words.quoted(cell.text())));
    }
    double size = number.multiply(new BigDecimal(MILLIMETRES.get(unit))).doubleValue();
    if (size < LEAST || size > MOST) {
      throw new Refusal(ScheduleErrorText.SIZE_OUT_OF_RANGE.of(new Figure(number), unit));
    }
    return size;
  }

  private static Refusal noSize(Cell cell) {
    return new Refusal(ScheduleErrorText.NO_SIZE.of(Words.quoted(cell.text())));
  }
}
