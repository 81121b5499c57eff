package org.panetherm.stress.geometry;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The edge of a pane, seen from outside: straight sides and circular arcs, anticlockwise. In m from
 * the lower left corner of its bounding box.
 */
public record Outline(List<Side> sides) {
  /** In radians. A smaller turn between two sides is no corner. */
  private static final double STRAIGHT = Math.toRadians(2.5);

  /** In m. */
  private static final double NEAR = 1e-7;

  /**
   * A side, which ends where the next one starts.
   *
   * @param angle by which it turns, in radians: 0 if straight, and positive if it bulges outward
   */
  public record Side(Point from, double angle) {}

  public Outline {
    sides = List.copyOf(sides);
  }

  public static Outline rectangle(double width, double height) {
    return polygon(Polygon.rectangle(0, 0, width, height).corners());
  }

  /** From corners that run anticlockwise. */
  public static Outline polygon(List<Point> corners) {
    return new Outline(corners.stream().map(corner -> new Side(corner, 0)).toList());
  }

  public static Outline circle(double diameter) {
    return new Outline(
        List.of(
            new Side(new Point(0, diameter / 2), Math.PI),
            new Side(new Point(diameter, diameter / 2), Math.PI)));
  }

  /** Counts on past the last side. */
  public Side side(int index) {
    return sides.get(Math.floorMod(index, sides.size()));
  }

  /** Whether it is its own bounding box. */
  public boolean isRectangle() {
    return sides.size() == 4
        && IntStream.range(0, 4)
            .allMatch(
                i -> {
                  Point from = side(i).from;
                  Point to = side(i + 1).from;
                  return side(i).angle == 0
                      && Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) < NEAR;
                });
  }

  /** The corners that point into the glass and have no radius. The stress there has no limit. */
  public List<Point> innerCorners() {
    return IntStream.range(0, sides.size())
        .filter(i -> turn(i) < -STRAIGHT)
        .mapToObj(i -> side(i).from)
        .toList();
  }

  /** Whether it has an inner corner, sharp or rounded. */
  public boolean isConcave() {
    double inward =
        IntStream.range(0, sides.size())
            .mapToDouble(i -> Math.min(0, turn(i)) + Math.min(0, side(i).angle))
            .sum();
    return inward < -STRAIGHT;
  }

  /** Whether a side starts at a corner that points outward. */
  public boolean isOuterCorner(int side) {
    return turn(side) > STRAIGHT;
  }

  /** At the start of a side, in radians; positive at an outer corner. */
  public double turn(int side) {
    double turn =
        heading(side) - side(side).angle / 2 - heading(side - 1) - side(side - 1).angle / 2;
    return Math.IEEEremainder(turn, 2 * Math.PI);
  }

  private double heading(int side) {
    Point from = side(side).from;
    Point to = side(side + 1).from;
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  /** A polygon that lies within a tolerance of it. */
  public Polygon flattened(double tolerance) {
    return new Polygon(
        IntStream.range(0, sides.size())
            .boxed()
            .flatMap(side -> points(side, tolerance).stream())
            .toList());
  }

  /** Along a side, without its end. An arc gets a point at least every degree. */
  public List<Point> points(int side, double tolerance) {
    Point from = side(side).from;
    double angle = side(side).angle;
    if (angle == 0) {
      return List.of(from);
    }
    double radius = from.distance(side(side + 1).from) / (2 * Math.sin(angle / 2));
    double step = Math.min(Math.toRadians(1), Math.sqrt(8 * tolerance / Math.abs(radius)));
    int count = (int) Math.ceil(Math.abs(angle) / step - NEAR);
    double start = heading(side) - angle / 2;
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double half = angle * i / count / 2;
              double chord = 2 * radius * Math.sin(half);
              return new Point(
                  from.x() + chord * Math.cos(start + half),
                  from.y() + chord * Math.sin(start + half));
            })
        .toList();
  }
}
