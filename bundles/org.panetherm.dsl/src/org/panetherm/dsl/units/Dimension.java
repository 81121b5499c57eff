package org.panetherm.dsl.units;

/** The exponents of the base units. Angle counts as one, so that degrees are no plain number. */
record Dimension(int length, int mass, int time, int temperature, int angle) {
  static final Dimension NONE = of(0, 0, 0, 0);

  static Dimension of(int length, int mass, int time, int temperature) {
    return new Dimension(length, mass, time, temperature, 0);
  }

  Dimension times(Dimension other, int power) {
    return new Dimension(
        length + power * other.length,
        mass + power * other.mass,
        time + power * other.time,
        temperature + power * other.temperature,
        angle + power * other.angle);
  }

  boolean matches(Dimension other) {
    Dimension ratio = times(other, -1);
    return (ratio.length | ratio.mass | ratio.time | ratio.temperature | ratio.angle) == 0;
  }
}
