package org.panetherm.room;

/** The checks that the records of this package share. Each refuses a value that is no number. */
final class Require {
  private Require() {}

  static void that(boolean holds, String message) {
    if (!holds) {
      throw new RoomException(message);
    }
  }

  static void positive(double value, String what) {
    that(value > 0 && Double.isFinite(value), what + " must be above zero.");
  }

  static void notNegative(double value, String what) {
    that(value >= 0 && Double.isFinite(value), what + " must be zero or more.");
  }

  static void share(double value, String what) {
    that(value >= 0 && value <= 1, what + " must lie between 0 and 100 %.");
  }

  static void temperature(double celsius, String what) {
    that(celsius > -273.15 && Double.isFinite(celsius), what + " must lie above -273.15 °C.");
  }
}
