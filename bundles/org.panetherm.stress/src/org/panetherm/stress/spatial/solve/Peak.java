package org.panetherm.stress.spatial.solve;

import java.util.function.IntFunction;
import org.panetherm.stress.geometry.Point;

/** The highest of some stresses, in K, and where it is. */
public record Peak(double value, Point place) {
  public static Peak of(double[] values, IntFunction<Point> places) {
    int highest = highest(values);
    return new Peak(values[highest], places.apply(highest));
  }

  /** A value that is not a number counts as the highest, so that it cannot get lost. */
  public static int highest(double[] values) {
    return highest(values, 0, values.length);
  }

  public static int highest(double[] values, int from, int to) {
    int highest = from;
    for (int i = from + 1; i < to; i++) {
      if (Double.compare(values[i], values[highest]) > 0) {
        highest = i;
      }
    }
    return highest;
  }

  public Peak higher(Peak other) {
    return Double.compare(other.value, value) > 0 ? other : this;
  }
}
