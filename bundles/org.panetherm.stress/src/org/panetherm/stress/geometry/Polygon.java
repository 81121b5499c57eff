package org.panetherm.stress.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A closed outline that does not cross itself, in either sense. */
public record Polygon(List<Point> corners) {
  public Polygon {
    corners = List.copyOf(corners);
  }

  /** From x and y of each corner in turn. */
  public static Polygon of(double... coordinates) {
    return new Polygon(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList());
  }

  public static Polygon rectangle(double x0, double y0, double x1, double y1) {
    return of(x0, y0, x1, y0, x1, y1, x0, y1);
  }

  /** Counts on past the last corner. */
  public Point corner(int index) {
    return corners.get(index % corners.size());
  }

  public double area() {
    double twice = 0;
    // Measuring from a corner keeps the digits of a small polygon far from the origin.
    for (int i = 1; i < corners.size() - 1; i++) {
      twice +=
          (corner(i).x() - corner(0).x()) * (corner(i + 1).y() - corner(0).y())
              - (corner(i + 1).x() - corner(0).x()) * (corner(i).y() - corner(0).y());
    }
    return Math.abs(twice) / 2;
  }

  public boolean contains(double x, double y) {
    boolean inside = false;
    for (int i = 0; i < corners.size(); i++) {
      Point a = corner(i);
      Point b = corner(i + 1);
      if (a.y() > y != b.y() > y && x < a.towards(b, (y - a.y()) / (b.y() - a.y())).x()) {
        inside = !inside;
      }
    }
    return inside;
  }

  /**
   * The part within a rectangle (Sutherland and Hodgman). Separate parts stay joined by sides
   * without area.
   */
  public Polygon within(double x0, double y0, double x1, double y1) {
    return beyond(0, x0, 1).beyond(0, x1, -1).beyond(1, y0, 1).beyond(1, y1, -1);
  }

  private Polygon beyond(int axis, double limit, int sense) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double here = sense * (corner(i).along(axis) - limit);
      double next = sense * (corner(i + 1).along(axis) - limit);
      if (here >= 0) {
        kept.add(corner(i));
      }
      if (here * next < 0) {
        Point cut = corner(i).towards(corner(i + 1), here / (here - next));
        kept.add(axis == 0 ? new Point(limit, cut.y()) : new Point(cut.x(), limit));
      }
    }
    return new Polygon(kept);
  }

  /** Mirrors about the middle of the stretch from 0 to a length along an axis. */
  public Polygon mirrored(int axis, double length) {
    return new Polygon(
        corners.stream()
            .map(
                p ->
                    axis == 0 ? new Point(length - p.x(), p.y()) : new Point(p.x(), length - p.y()))
            .toList());
  }
}
