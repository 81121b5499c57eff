package org.panetherm.climate;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers for labels and messages, the same in every locale. */
final class Decimals {
  private Decimals() {}

  static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
