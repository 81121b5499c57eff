package org.panetherm.stress.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/** A straight side of an outline, with u as x and z as y. */
record Side(Point from, Point to) {
  /** In m. Shorter lengths come from rounding. */
  static final double TOLERANCE = 1e-8;

  static List<Side> of(Polygon outline) {
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < outline.corners().size(); i++) {
      var side = new Side(outline.corner(i), outline.corner(i + 1));
      if (side.length() > TOLERANCE) {
        sides.add(side);
      }
    }
    return sides;
  }

  double width() {
    return Math.abs(to.x() - from.x());
  }

  double depth() {
    return Math.abs(to.y() - from.y());
  }

  double length() {
    return from.distance(to);
  }

  boolean isSlanted() {
    return width() > TOLERANCE && depth() > TOLERANCE;
  }

  boolean spans(double u) {
    return from.x() < u != to.x() < u;
  }

  double zAt(double u) {
    return from.y() + (to.y() - from.y()) * (u - from.x()) / (to.x() - from.x());
  }

  /** Where the two cross or touch, unless they are parallel. */
  Optional<Point> meeting(Side other) {
    double before = other.offset(from);
    double after = other.offset(to);
    if (Math.abs(before - after) < TOLERANCE
        || isApart(before, after)
        || isApart(offset(other.from), offset(other.to))) {
      return Optional.empty();
    }
    return Optional.of(from.towards(to, before / (before - after)));
  }

  private static boolean isApart(double one, double other) {
    return Math.min(one, other) > TOLERANCE || Math.max(one, other) < -TOLERANCE;
  }

  /** The signed distance of a point from the side's line. */
  private double offset(Point point) {
    return ((to.x() - from.x()) * (point.y() - from.y())
            - (to.y() - from.y()) * (point.x() - from.x()))
        / length();
  }
}
