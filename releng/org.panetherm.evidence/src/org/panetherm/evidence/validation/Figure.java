package org.panetherm.evidence.validation;

import java.math.BigDecimal;

/** A published value, with the digits that were printed, and what it takes to compare ours. */
record Figure(
    String place,
    Key key,
    BigDecimal value,
    boolean isBound,
    String unit,
    BigDecimal tolerance,
    Side unsafe) {
  /** As it was published; a trend without a figure is a lower bound, such as "> 0". */
  String text() {
    return (isBound ? "> " : "") + value.toPlainString();
  }

  /** The side of a published value on which ours would flatter the glass. */
  enum Side {
    LOWER,
    HIGHER,
    EITHER;

    boolean holds(BigDecimal difference) {
      return switch (this) {
        case LOWER -> difference.signum() < 0;
        case HIGHER -> difference.signum() > 0;
        case EITHER -> difference.signum() != 0;
      };
    }
  }
}
