package org.panetherm.glazing;

/** The constants A and n of the Nusselt number: EN 673:2011, clause 5.4. */
final class Convection {
  static final Convection VERTICAL = new Convection(0.035, 0.38);

  private static final Convection AT_45_DEGREES = new Convection(0.10, 0.31);
  private static final Convection HORIZONTAL = new Convection(0.16, 0.28);
  private static final Convection SUPPRESSED = new Convection(0, 1);

  private final double factor;
  private final double exponent;

  /** The product Gr·Pr up to which Nu is 1; it spares still gas the power. */
  private final double onset;

  private Convection(double factor, double exponent) {
    this.factor = factor;
    this.exponent = exponent;
    this.onset = Math.pow(1 / factor, 1 / exponent);
  }

  /** For a tilt in degrees from the horizontal. */
  static Convection of(double tilt, HeatFlow flow) {
    if (tilt == DesignConditions.VERTICAL) {
      return VERTICAL;
    }
    if (flow == HeatFlow.DOWN) {
      return SUPPRESSED;
    }
    return tilt < 45
        ? HORIZONTAL.towards(AT_45_DEGREES, tilt / 45)
        : AT_45_DEGREES.towards(VERTICAL, tilt / 45 - 1);
  }

  private Convection towards(Convection other, double share) {
    return new Convection(
        factor + share * (other.factor - factor), exponent + share * (other.exponent - exponent));
  }

  double nusselt(double grashofTimesPrandtl) {
    return grashofTimesPrandtl <= onset
        ? 1
        : factor * Math.pow(grashofTimesPrandtl, exponent); // eq. (6)
  }
}
