package org.panetherm.room;

import java.time.Duration;

/** A part of every day, counted from midnight. From 22 h to 6 h runs over midnight. */
public record Hours(Duration from, Duration to) {
  static final long HOUR = 3_600_000; // ms
  static final long DAY = 24 * HOUR;

  public static final Hours ALL_DAY = of(0, 24);

  public Hours {
    Require.that(
        !from.isNegative() && !to.isNegative() && from.toMillis() < DAY && to.toMillis() <= DAY,
        RoomErrorText.HOURS_OUTSIDE_DAY);
    Require.that(from.toMillis() != to.toMillis(), RoomErrorText.HOURS_EMPTY);
  }

  /** From hours since midnight. */
  public static Hours of(double from, double to) {
    Require.that(Double.isFinite(from + to), RoomErrorText.HOURS_NOT_NUMBERS);
    return new Hours(
        Duration.ofMillis(Math.round(from * HOUR)), Duration.ofMillis(Math.round(to * HOUR)));
  }

  public boolean overlaps(Hours other) {
    return contains(other.from.toMillis()) || other.contains(from.toMillis());
  }

  public boolean contains(long millis) {
    boolean begun = millis >= from.toMillis();
    boolean notOver = millis < to.toMillis();
    return from.compareTo(to) < 0 ? begun && notOver : begun || notOver;
  }
}
