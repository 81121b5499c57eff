package org.panetherm.glazing;

import java.math.BigDecimal;
import java.math.MathContext;

/** Checks numbers, and writes them for messages, the same in every locale. */
public final class Figures {
  /** 0 °C in K. */
  public static final double ZERO_CELSIUS = 273.15;

  private static final MathContext DIGITS = new MathContext(4);

  private Figures() {}

  /** Four significant digits, without trailing zeros. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Refuses all but a finite number above zero; {@code what} begins the message. */
  public static void requirePositive(double value, String what) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new CalculationException(what + " must be greater than zero.");
    }
  }

  /** Refuses all but 0 to 1; {@code what} begins the message. */
  public static void requireShare(double value, String what) {
    if (!(value >= 0 && value <= 1)) {
      throw new CalculationException(
          what + " must lie between 0 % and 100 %, but is " + text(100 * value) + " %.");
    }
  }

  /**
   * Refuses all but a finite temperature in °C above absolute zero; {@code what} begins the
   * message.
   */
  public static void requireTemperature(double value, String what) {
    if (!(value > -ZERO_CELSIUS && Double.isFinite(value))) {
      throw new CalculationException(what + " cannot be " + text(value) + " °C.");
    }
  }
}
