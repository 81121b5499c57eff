package org.panetherm.climate;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;

/**
 * The dates of a series from a weather file, whose stretches of equal steps may lie apart.
 * Immutable.
 */
public final class Timeline {
  private final LocalDate firstDay;
  private final boolean typical;
  private final int[] starts;
  private final int[] leftOut;

  /**
   * Steps are counted as the series holds them.
   *
   * @param starts the first step of each stretch, from 0 upward
   * @param leftOut for each stretch, how many steps are left out before it in all
   */
  public Timeline(LocalDate firstDay, boolean typical, int[] starts, int[] leftOut) {
    if (starts.length == 0 || starts[0] != 0 || starts.length != leftOut.length) {
      throw new IllegalArgumentException("the first stretch must start at step 0");
    }
    this.firstDay = firstDay;
    this.typical = typical;
    this.starts = starts.clone();
    this.leftOut = leftOut.clone();
  }

  /** The day from whose midnight the times count. */
  public LocalDate firstDay() {
    return firstDay;
  }

  /** Whether it is a typical year, whose number means nothing. */
  public boolean isTypical() {
    return typical;
  }

  boolean startsAt(int step) {
    return Arrays.binarySearch(starts, step) >= 0;
  }

  int leftOutBefore(int step) {
    int found = Arrays.binarySearch(starts, step);
    return leftOut[found >= 0 ? found : -found - 2];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Timeline that
        && firstDay.equals(that.firstDay)
        && typical == that.typical
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(leftOut, that.leftOut);
  }

  @Override
  public int hashCode() {
    return Objects.hash(firstDay, typical, Arrays.hashCode(starts), Arrays.hashCode(leftOut));
  }
}
