package org.panetherm.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** A rounded number. A language gives it its decimal sign, but no exponent and no grouping. */
public record Figure(BigDecimal number) implements Text {
  public Figure {
    number = number.setScale(Math.max(0, number.scale()));
  }

  /** Up to four significant digits, as a sentence needs them. */
  public static Text of(double value) {
    return significant(value, 4);
  }

  /** Without trailing zeros. */
  public static Text significant(double value, int digits) {
    return Double.isFinite(value)
        ? new Figure(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros())
        : new Plain(Double.toString(value));
  }

  public static Text fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new Figure(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
        : new Plain(Double.toString(value));
  }

  @Override
  public String in(Locale language) {
    String digits = number.toPlainString();
    return number.scale() == 0
        ? digits
        : digits.replace(".", Punctuation.DECIMAL.of().in(language));
  }

  @Override
  public String toString() {
    return english();
  }
}
