package org.panetherm.glazing;

import org.panetherm.glazing.messages.ParameterText;
import org.panetherm.text.Figure;

/** Checks numbers, and writes them for messages, the same in every locale. */
public final class Figures {
  /** 0 °C in K. */
  public static final double ZERO_CELSIUS = 273.15;

  private Figures() {}

  /** Four significant digits, without trailing zeros. */
  public static String text(double value) {
    return Figure.of(value).english();
  }

  /** Refuses all but a finite number above zero; {@code what} begins the message. */
  @Deprecated
  public static void requirePositive(double value, String what) {
    ParameterText.OTHER.requirePositive(value, what);
  }

  /** Refuses all but 0 to 1; {@code what} begins the message. */
  @Deprecated
  public static void requireShare(double value, String what) {
    ParameterText.OTHER.requireShare(value, what);
  }

  /**
   * Refuses all but a finite temperature in °C above absolute zero; {@code what} begins the
   * message.
   */
  @Deprecated
  public static void requireTemperature(double value, String what) {
    ParameterText.OTHER.requireTemperature(value, what);
  }
}
