package org.panetherm.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.panetherm.model.results.Assessment;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Numbers as text: with a decimal point in every locale, and with no exponent and no "-0". */
public final class Numbers {
  private static final MathContext SIGNIFICANT = new MathContext(6, RoundingMode.HALF_UP);
  private static final double LEAST_FAILING_UTILISATION = 1.00001;

  private Numbers() {}

  /**
   * Six significant digits, trailing zeros included.
   *
   * @noreference
   */
  public static String significant(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(SIGNIFICANT).stripTrailingZeros();
    int missing = SIGNIFICANT.getPrecision() - rounded.precision();
    return rounded.setScale(rounded.scale() + missing).toPlainString();
  }

  /** Up to six significant digits. */
  public static String compact(double number) {
    return Text.of(number).english();
  }

  public static String fixed(double number, int decimals) {
    return Figure.fixed(number, decimals).english();
  }

  /**
   * The utilisation to export: one that fails is still above 1 after rounding to six digits.
   *
   * @noreference
   */
  public static double utilisation(Assessment assessment) {
    double utilisation = assessment.getUtilisation();
    return assessment.isPassed() ? utilisation : Math.max(utilisation, LEAST_FAILING_UTILISATION);
  }

  /** {@link #percentText} in English. */
  @Deprecated
  public static String percent(Assessment assessment) {
    return percentText(assessment).english();
  }

  /** The utilisation in whole per cent. One that fails is never rounded down to 100 %. */
  public static Text percentText(Assessment assessment) {
    double percent = 100 * assessment.getUtilisation();
    return !assessment.isPassed() && percent < 100.5
        ? Phrases.amount(Math.max(percent, 100.1), 1, "%")
        : Phrases.amount(percent, 0, "%");
  }

  /** Hours as {@code 13:20}. */
  public static String clock(double hours) {
    long minutes = Math.round(hours * 60);
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }
}
