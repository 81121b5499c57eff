package org.panetherm.stress.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * The shaded parts of a rectangular pane, which do not overlap. In m from its lower left corner,
 * seen from outside.
 *
 * @param others further shapes on the pane, whose borders a mesh must follow and whose symmetry it
 *     must keep
 */
public record Shade(double width, double height, List<Polygon> outlines, List<Shade> others) {
  private static final double NEAR = 1e-7;

  /** A straight piece of the line between sun and shade. */
  public record Border(Point from, Point to) {
    /** Whether it keeps one coordinate along an axis. */
    public boolean isLevel(int axis) {
      return Math.abs(from.along(axis) - to.along(axis)) < NEAR;
    }

    public boolean isSlanted() {
      return !isLevel(0) && !isLevel(1);
    }
  }

  public Shade {
    outlines =
        outlines.stream()
            .map(outline -> outline.within(0, 0, width, height))
            .filter(outline -> outline.area() > NEAR * NEAR)
            .toList();
  }

  /** Alone on its pane. */
  public Shade(double width, double height, List<Polygon> outlines) {
    this(width, height, outlines, List.of());
  }

  public Shade beside(List<Shade> shapes) {
    return new Shade(width, height, outlines, List.copyOf(shapes));
  }

  /** The width or the height. */
  public double length(int axis) {
    return axis == 0 ? width : height;
  }

  /**
   * The shaded share of a rectangle. One beside the glass, on the frame, is shaded like the nearest
   * stretch of the glass edge.
   */
  public double share(double x0, double y0, double x1, double y1) {
    double left = clamp(x0, 0, width - NEAR);
    double bottom = clamp(y0, 0, height - NEAR);
    double right = clamp(x1, left + NEAR, width);
    double top = clamp(y1, bottom + NEAR, height);
    double area = 0;
    for (Polygon outline : outlines) {
      area += outline.within(left, bottom, right, top).area();
    }
    double share = area / ((right - left) * (top - bottom));
    return share < NEAR ? 0 : share > 1 - NEAR ? 1 : share;
  }

  /** The shaded share of glass with an outline, whose bounding box this is. */
  public double share(Outline glass) {
    if (glass.isRectangle() || outlines.isEmpty()) {
      return share(0, 0, width, height);
    }
    Polygon edge = glass.flattened(0.001);
    double share = outlines.stream().mapToDouble(one -> common(one, edge)).sum() / edge.area();
    return share < NEAR ? 0 : share > 1 - NEAR ? 1 : share;
  }

  /** The area in both: each is the signed sum of the trapezoids below its sides. */
  private static double common(Polygon one, Polygon other) {
    double area = 0;
    for (int i = 0; i < one.corners().size(); i++) {
      Point a = one.corner(i);
      Point b = one.corner(i + 1);
      for (int k = 0; k < other.corners().size(); k++) {
        Point c = other.corner(k);
        Point d = other.corner(k + 1);
        double left = Math.max(Math.min(a.x(), b.x()), Math.min(c.x(), d.x()));
        double right = Math.min(Math.max(a.x(), b.x()), Math.max(c.x(), d.x()));
        if (left < right) {
          // The lower of two lines is their mean, less half of the gap between them.
          double first = level(a, b, left) - level(c, d, left);
          double last = level(a, b, right) - level(c, d, right);
          double gap =
              first * last >= 0
                  ? Math.abs(first + last) / 2
                  : (first * first + last * last) / Math.abs(first - last) / 2;
          double sum = level(a, b, (left + right) / 2) + level(c, d, (left + right) / 2);
          area += Math.signum((b.x() - a.x()) * (d.x() - c.x())) * (right - left) * (sum - gap) / 2;
        }
      }
    }
    return Math.abs(area);
  }

  private static double level(Point from, Point to, double x) {
    return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  public boolean covers(Point point) {
    return share(point.x(), point.y(), point.x(), point.y()) > 0.5;
  }

  /** Without what runs along the glass edge. */
  public List<Border> borders() {
    List<Border> borders = new ArrayList<>();
    for (Polygon outline : outlines) {
      for (int i = 0; i < outline.corners().size(); i++) {
        var border = new Border(outline.corner(i), outline.corner(i + 1));
        if (border.from.distance(border.to) > NEAR
            && fromEdge(border.from.towards(border.to, 0.5)) > NEAR) {
          borders.add(border);
        }
      }
    }
    others.forEach(other -> borders.addAll(other.borders()));
    return borders;
  }

  /** Where the borders meet the glass edge. */
  public List<Point> crossings() {
    return borders().stream()
        .flatMap(border -> Stream.of(border.from, border.to))
        .filter(end -> fromEdge(end) < NEAR)
        .toList();
  }

  /** The distance from the glass edge. */
  public double fromEdge(Point point) {
    return Math.min(
        Math.min(point.x(), width - point.x()), Math.min(point.y(), height - point.y()));
  }

  /** Whether mirroring along an axis, about the middle of the pane, leaves the shade as it is. */
  public boolean isSymmetric(int axis) {
    if (!others.isEmpty()) {
      return beside(List.of()).isSymmetric(axis)
          && others.stream().allMatch(other -> other.isSymmetric(axis));
    }
    List<Border> own = borders();
    var image =
        new Shade(
            width,
            height,
            outlines.stream().map(outline -> outline.mirrored(axis, length(axis))).toList());
    // The same borders could also bound the opposite side, so one pair of halves is weighed too.
    double half =
        axis == 0
            ? share(0, 0, width / 2, height) - image.share(0, 0, width / 2, height)
            : share(0, 0, width, height / 2) - image.share(0, 0, width, height / 2);
    return Math.abs(half) < NEAR
        && covers(new Point(0, 0)) == image.covers(new Point(0, 0))
        && image.borders().stream()
            .allMatch(mirrored -> own.stream().anyMatch(border -> same(border, mirrored)));
  }

  /** Maps a point to its image in the half or quarter that symmetry leaves. */
  public UnaryOperator<Point> folding() {
    boolean alongX = isSymmetric(0);
    boolean alongY = isSymmetric(1);
    return point ->
        new Point(
            alongX ? Math.min(point.x(), width - point.x()) : point.x(),
            alongY ? Math.min(point.y(), height - point.y()) : point.y());
  }

  private static boolean same(Border a, Border b) {
    return Math.min(
            a.from.distance(b.from) + a.to.distance(b.to),
            a.from.distance(b.to) + a.to.distance(b.from))
        < NEAR;
  }
}
