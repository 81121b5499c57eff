package org.panetherm.analysis.schedule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.analysis.schedule.Sheet.Cell;
import org.panetherm.dsl.Words;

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
  static double of(Cell cell, String headerUnit, String delimiter) throws Unclear {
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
      throw new Unclear(
          "%s may mean %s or %s. Write it without a thousands separator, and not with three decimals."
              .formatted(
                  Words.quoted(cell.text()),
                  digits.replaceAll("[.,]", ""),
                  new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString()));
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
  static List<Double> pair(Cell cell, String headerUnit, String delimiter) throws Unclear {
    String[] sides = cell.folded().split("[x×*]", -1);
    if (sides.length != 2) {
      throw new Unclear(
          Words.quoted(cell.text())
              + " is no size. Write width and height, as in '1000 x 2000 mm'.");
    }
    Matcher last = QUANTITY.matcher(sides[1].strip());
    String unit = last.matches() && !last.group(2).isEmpty() ? last.group(2) : headerUnit;
    return List.of(of(Cell.of(sides[0]), unit, delimiter), of(Cell.of(sides[1]), unit, delimiter));
  }

  private static double millimetres(Cell cell, BigDecimal number, String unit) throws Unclear {
    if (!MILLIMETRES.containsKey(unit)) {
      throw new Unclear(
          Words.quoted(cell.text())
              + " has no unit of length. Write mm, cm or m in the cell, or in the header as in 'width [mm]'.");
    }
    double size = number.multiply(new BigDecimal(MILLIMETRES.get(unit))).doubleValue();
    if (size < LEAST || size > MOST) {
      throw new Unclear(
          "%s %s is no size of a pane, which has 50 mm to 25 m. Check the number and its unit."
              .formatted(number.toPlainString(), unit));
    }
    return size;
  }

  private static Unclear noSize(Cell cell) {
    return new Unclear(
        Words.quoted(cell.text()) + " is no size. Write one number, as in '1250 mm'.");
  }
}
