package org.panetherm.stress.frame;

import java.util.List;
import org.panetherm.stress.geometry.Polygon;

/**
 * A trapezoid that no outline crosses, between two sides that run from the same u to the same u.
 *
 * @param front the side towards the outdoors
 * @param pieces the indices of those that it lies in, ascending
 * @param slit whether it is empty, and one of the {@link Slits}
 */
record Patch(Side front, Side back, List<Integer> pieces, boolean glazing, boolean slit) {
  double start() {
    return front.from().x();
  }

  double end() {
    return front.to().x();
  }

  double lowest() {
    return Math.min(front.from().y(), front.to().y());
  }

  double highest() {
    return Math.max(back.from().y(), back.to().y());
  }

  /** The piece that fills it, or -1. */
  int owner() {
    return glazing || pieces.isEmpty() ? -1 : pieces.get(pieces.size() - 1);
  }

  boolean isEmpty() {
    return !glazing && pieces.isEmpty();
  }

  /** Whether air moves in it, if there is a way to it. */
  boolean isWide() {
    return isEmpty() && !slit;
  }

  Polygon shape() {
    return new Polygon(List.of(front.from(), front.to(), back.to(), back.from()));
  }

  double areaWithin(double u0, double z0, double u1, double z1) {
    if (front.isSlanted() || back.isSlanted()) {
      return shape().within(u0, z0, u1, z1).area();
    }
    return Math.max(0, Math.min(u1, end()) - Math.max(u0, start()))
        * Math.max(0, Math.min(z1, highest()) - Math.max(z0, lowest()));
  }

  /** Whether it shares more than a point with one that starts at the u where it ends. */
  boolean leadsTo(Patch next) {
    return Math.min(back.to().y(), next.back.from().y())
            - Math.max(front.to().y(), next.front.from().y())
        > Side.TOLERANCE;
  }
}
