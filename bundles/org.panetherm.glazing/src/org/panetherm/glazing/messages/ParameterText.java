package org.panetherm.glazing.messages;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Figures;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;

/**
 * The figures whose range is checked, each as the subject of a sentence. {@code owner} fills its
 * slot, if it has one. A text is built only on failure, so that hot loops can check too.
 */
public enum ParameterText implements Key {
  OTHER,
  DESIGN_STRENGTH,
  ALLOWANCE;

  public void requirePositive(double value, Object... owner) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new CalculationException(GlazingErrorText.NOT_POSITIVE.of(of(owner)));
    }
  }

  public void requireShare(double value, Object... owner) {
    if (!(value >= 0 && value <= 1)) {
      throw new CalculationException(
          GlazingErrorText.NOT_A_SHARE.of(of(owner), Figure.of(100 * value)));
    }
  }

  public void requireTemperature(double celsius, Object... owner) {
    if (!(celsius > -Figures.ZERO_CELSIUS && Double.isFinite(celsius))) {
      throw new CalculationException(
          GlazingErrorText.IMPOSSIBLE_TEMPERATURE.of(of(owner), Figure.of(celsius)));
    }
  }
}
