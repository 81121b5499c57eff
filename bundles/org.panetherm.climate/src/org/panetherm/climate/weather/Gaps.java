package org.panetherm.climate.weather;

/** Reads between the values of a row of numbers, of which some may be missing. */
final class Gaps {
  /** In seconds: the most missing time that a straight line bridges. */
  static final int LONGEST_BRIDGED = 3600;

  private Gaps() {}

  /** Fills the short gaps in place, and returns how many values that took. */
  static int bridge(double[] values, long step) {
    int filled = 0;
    int known = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        if (known >= 0 && (i - known - 1) * step <= LONGEST_BRIDGED) {
          for (int j = known + 1; j < i; j++) {
            values[j] = values[known] + (values[i] - values[known]) * (j - known) / (i - known);
            filled++;
          }
        }
        known = i;
      }
    }
    return filled;
  }

  /**
   * Linear at a fractional index. The first and the last value hold for one step beyond; further
   * out the result is NaN.
   */
  static double at(double[] values, double index) {
    if (index < -1 || index > values.length) {
      return Double.NaN;
    }
    double within = Math.max(0, Math.min(values.length - 1, index));
    int below = (int) within;
    return within == below
        ? values[below]
        : values[below] + (within - below) * (values[below + 1] - values[below]);
  }
}
