package org.panetherm.stress.geometry;

/** A place in a plane, in m. */
public record Point(double x, double y) {
  /** The coordinate along the axis 0 or 1. */
  public double along(int axis) {
    return axis == 0 ? x : y;
  }

  public double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** A share of the way to another point. */
  public Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }
}
