package org.panetherm.room;

/** The checks that the records of this package share. Each refuses a value that is no number. */
public final class Require {
  private Require() {}

  public static void that(boolean holds, RoomErrorText error, Object... arguments) {
    if (!holds) {
      throw new RoomException(error.of(arguments));
    }
  }

  public static void positive(double value, RoomParameterText what) {
    that(value > 0 && Double.isFinite(value), RoomErrorText.NOT_POSITIVE, what);
  }

  static void notNegative(double value, RoomParameterText what) {
    that(value >= 0 && Double.isFinite(value), RoomErrorText.NEGATIVE, what);
  }

  public static void share(double value, RoomParameterText what) {
    that(value >= 0 && value <= 1, RoomErrorText.NOT_A_SHARE, what);
  }

  public static void temperature(double celsius, RoomParameterText what) {
    that(celsius > -273.15 && Double.isFinite(celsius), RoomErrorText.IMPOSSIBLE_TEMPERATURE, what);
  }
}
