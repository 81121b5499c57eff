package org.panetherm.evidence.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A published figure beside ours. */
record Comparison(Figure figure, BigDecimal ours) {

  static Comparison of(Figure figure, Results results) {
    return new Comparison(figure, BigDecimal.valueOf(results.get(figure.key())));
  }

  BigDecimal difference() {
    return ours.subtract(figure.value());
  }

  /** A bound must be passed by more than the tolerance, so that no effect at all is a miss. */
  boolean isMiss() {
    if (figure.isBound()) {
      return difference().compareTo(figure.tolerance()) <= 0;
    }
    return difference().abs().compareTo(figure.tolerance()) > 0;
  }

  boolean isUnsafeMiss() {
    return isMiss() && (figure.isBound() || figure.unsafe().holds(difference()));
  }

  String differenceText() {
    BigDecimal rounded = round(difference());
    return (rounded.signum() > 0 ? "+" : "") + rounded.toPlainString();
  }

  String oursText() {
    return round(ours).toPlainString();
  }

  /** "published / ours (difference)", in bold for a miss. */
  String cell() {
    String text =
        figure.text()
            + " / "
            + oursText()
            + (figure.isBound() ? "" : " (" + differenceText() + ")");
    return isMiss() ? "**" + text + "**" : text;
  }

  /** One digit more than was published, and no fewer than the tolerance has. */
  private BigDecimal round(BigDecimal value) {
    int digits = Math.max(figure.value().scale() + 1, figure.tolerance().scale());
    return value.setScale(digits, RoundingMode.HALF_EVEN);
  }
}
