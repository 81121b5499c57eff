package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.analysis.frame.PolygonCheck;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.model.assembly.ArchOutline;
import org.panetherm.model.assembly.CircleOutline;
import org.panetherm.model.assembly.GlassOutline;
import org.panetherm.model.assembly.OutlineCorner;
import org.panetherm.model.assembly.PolygonOutline;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.SizedOutline;
import org.panetherm.model.assembly.TrapezoidOutline;
import org.panetherm.model.assembly.TriangleOutline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/** Gives the corners of an outline as it is written, anticlockwise, before notches and radii. */
final class NamedShapes {
  static final int MOST_CORNERS = 100;

  /** In m. */
  static final double LEAST = 0.001 - 1e-9;

  private static final double NEAR = 1e-9;

  private NamedShapes() {}

  /** A circle has four quarters if its sides must be told apart. */
  static List<Corner> circle(CircleOutline circle, boolean inQuarters) {
    double radius = value(circle.getDiameter()) / 2;
    double low = radius * (1 - Math.sqrt(0.5));
    double high = 2 * radius - low;
    return inQuarters
        ? corners(circle, Polygon.rectangle(low, low, high, high), side -> Math.PI / 2)
        : corners(circle, Polygon.of(0, radius, 2 * radius, radius), side -> Math.PI);
  }

  static List<Corner> polygon(PolygonOutline polygon) {
    List<OutlineCorner> written = polygon.getCorners();
    if (written.size() > MOST_CORNERS) {
      throw new MisfitException(
          written.get(MOST_CORNERS), CutText.TOO_MANY_CORNERS.of(MOST_CORNERS));
    }
    var all =
        new Polygon(
            written.stream().map(one -> new Point(value(one.getX()), value(one.getY()))).toList());
    Optional<Text> flaw = PolygonCheck.flaw(all.corners());
    if (flaw.isPresent()) {
      throw new MisfitException(polygon, flaw.get());
    }
    List<Corner> corners = new ArrayList<>();
    double twiceArea = 0;
    for (int i = 0; i < written.size(); i++) {
      Point at = all.corner(i);
      Point next = all.corner(i + 1);
      twiceArea += at.x() * next.y() - next.x() * at.y();
      Quantity radius = written.get(i).getRadius();
      if (at.distance(next) >= LEAST) {
        Quantity used = radius == null ? polygon.getRadius() : radius;
        corners.add(new Corner(at, 0, i, value(used, 0), used));
      } else if (at.distance(next) > NEAR || radius != null) {
        // A corner may be repeated, as the first often is at the end, unless that loses a radius.
        throw new MisfitException(written.get(i), CutText.SIDE_TOO_SHORT.of());
      }
    }
    if (twiceArea > 0) {
      return corners;
    }
    List<Corner> reversed = new ArrayList<>();
    for (int i = corners.size(); i > 0; i--) {
      Corner one = corners.get(i % corners.size());
      reversed.add(new Corner(one.at(), 0, corners.get(i - 1).side(), one.radius(), one.source()));
    }
    return reversed;
  }

  /** Within a box, in m. */
  static List<Corner> sized(SizedOutline shape, double w, double h) {
    if (shape instanceof TriangleOutline triangle) {
      double apex = atMost(triangle.getApex(), w, w / 2);
      return corners(shape, Polygon.of(0, 0, w, 0, apex, h), side -> 0);
    }
    if (shape instanceof ArchOutline arch) {
      double rise = atMost(arch.getRise(), Math.min(w / 2, h), Math.min(w / 2, h));
      double angle = 4 * Math.atan(2 * rise / w);
      return h - rise < LEAST
          ? corners(shape, Polygon.of(0, 0, w, 0), side -> side == 1 ? angle : 0)
          : corners(shape, Polygon.rectangle(0, 0, w, h - rise), side -> side == 2 ? angle : 0);
    }
    return corners(
        shape,
        shape instanceof TrapezoidOutline trapezoid
            ? trapezoid(trapezoid, w, h)
            : Polygon.rectangle(0, 0, w, h),
        side -> 0);
  }

  private static Polygon trapezoid(TrapezoidOutline shape, double w, double h) {
    if (Stream.of(shape.getTop(), shape.getLeft(), shape.getRight())
                .filter(Objects::nonNull)
                .count()
            != 1
        || shape.getOffset() != null && shape.getTop() == null) {
      throw new MisfitException(shape, CutText.TRAPEZOID_UNCLEAR.of());
    }
    double top = atMost(shape.getTop(), w, w);
    double from = atMost(shape.getOffset(), w - top, (w - top) / 2);
    return Polygon.of(
        0,
        0,
        w,
        0,
        from + top,
        atMost(shape.getRight(), h, h),
        from,
        atMost(shape.getLeft(), h, h));
  }

  private static double atMost(Quantity length, double most, double usual) {
    if (value(length, usual) > most + NEAR) {
      throw new MisfitException(
          length, CutText.BEYOND_BOX.of(PropertySpecs.of(length).name(), 1000 * most));
    }
    return value(length, usual);
  }

  private static List<Corner> corners(
      GlassOutline shape, Polygon polygon, IntToDoubleFunction angle) {
    return IntStream.range(0, polygon.corners().size())
        .mapToObj(
            i ->
                new Corner(
                    polygon.corner(i),
                    angle.applyAsDouble(i),
                    i,
                    value(shape.getRadius(), 0),
                    shape.getRadius()))
        .toList();
  }
}
