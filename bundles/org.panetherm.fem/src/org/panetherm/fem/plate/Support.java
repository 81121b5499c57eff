package org.panetherm.fem.plate;

import java.util.function.Predicate;

/** Holds a plate along an axis, at every node of its elements whose x and y pass a test. */
public record Support(int axis, Predicate<double[]> where) {
  private static final double NEAR = 1e-9;

  /** Holds one point along an axis. */
  public static Support point(int axis, double x, double y) {
    return new Support(axis, at -> Math.abs(at[0] - x) < NEAR && Math.abs(at[1] - y) < NEAR);
  }

  /** A line of symmetry at a coordinate of an axis. */
  public static Support mirror(int axis, double place) {
    return new Support(axis, at -> Math.abs(at[axis] - place) < NEAR);
  }
}
