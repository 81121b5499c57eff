package org.panetherm.analysis.glazing;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.panetherm.model.assembly.Notch;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Figure;

/** Cuts notches out of an outline, and rounds its corners. Lengths are in m. */
final class Cutting {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Places are rounded to this, so that a notch that ends on an edge leaves no sliver. */
  private static final double GRID = 1e-7;

  /** What two radii leave of a side is dropped if it is shorter. */
  private static final double SHORTEST = 1e-4;

  private Cutting() {}

  /** A notch's sides belong to the side that they are nearest to. */
  static List<Corner> notched(List<Corner> corners, Notch notch) {
    double x = value(notch.getX());
    double y = value(notch.getY());
    var cut = Polygon.rectangle(x, y, x + value(notch.getWidth()), y + value(notch.getHeight()));
    Geometry tool = area(cut.corners());
    // Only an arch has an arc here, and that lies above its chord.
    if (corners.size() < 3
        || corners.stream()
            .anyMatch(
                one -> one.angle() != 0 && cut.corner(2).y() > one.at().y() - NamedShapes.LEAST)) {
      throw new MisfitException(notch, CutText.NOTCH_IN_ARC.of());
    }
    Geometry whole = area(corners.stream().map(Corner::at).toList());
    if (!(whole.difference(tool) instanceof org.locationtech.jts.geom.Polygon rest)
        || rest.isEmpty()) {
      throw new MisfitException(notch, CutText.NOTCH_SEVERS.of());
    }
    if (rest.getNumInteriorRing() > 0 || whole.getArea() - rest.getArea() < 1e-9) {
      throw new MisfitException(notch, CutText.NOTCH_OFF_EDGE.of());
    }
    Coordinate[] ring = rest.getExteriorRing().getCoordinates();
    if (!Orientation.isCCW(ring)) {
      CoordinateArrays.reverse(ring);
    }
    List<Corner> left = new ArrayList<>();
    for (int i = 0; i + 1 < ring.length; i++) {
      if (ring[i].distance(ring[i + 1]) < NamedShapes.LEAST) {
        throw new MisfitException(notch, CutText.SIDE_TOO_SHORT.of());
      }
      var at = new Point(ring[i].x, ring[i].y);
      Corner side = nearestSide(corners, LineSegment.midPoint(ring[i], ring[i + 1]));
      boolean inner =
          Orientation.index(ring[i == 0 ? ring.length - 2 : i - 1], ring[i], ring[i + 1]) < 0;
      Corner own =
          corners.stream()
              .filter(one -> one.at().distance(at) < 2 * GRID)
              .findFirst()
              .orElse(
                  new Corner(at, 0, 0, inner ? value(notch.getRadius(), 0) : 0, notch.getRadius()));
      left.add(new Corner(at, own.angle(), side.side(), own.radius(), own.source()));
    }
    return left;
  }

  private static Corner nearestSide(List<Corner> corners, Coordinate place) {
    IntToDoubleFunction distance =
        i ->
            new LineSegment(
                    snapped(corners.get(i).at()),
                    snapped(corners.get((i + 1) % corners.size()).at()))
                .distance(place);
    return corners.get(
        IntStream.range(0, corners.size())
            .boxed()
            .min(Comparator.comparingDouble(distance::applyAsDouble))
            .orElseThrow());
  }

  /** With {@code inHalves}, each half of an arc belongs to the side beside it. */
  static List<Corner> rounded(List<Corner> corners, boolean inHalves) {
    Outline sharp = Corner.outline(corners);
    int count = corners.size();
    // How far each arc reaches along its two sides.
    double[] reach = new double[count];
    for (int i = 0; i < count; i++) {
      if (sharp.side(i).angle() == 0
          && sharp.side(i - 1).angle() == 0
          && Math.abs(sharp.turn(i)) > 1e-6) {
        reach[i] = corners.get(i).radius() * Math.tan(Math.abs(sharp.turn(i)) / 2);
      }
    }
    List<Corner> rounded = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Corner one = corners.get(i);
      Corner before = corners.get((i + count - 1) % count);
      int next = (i + 1) % count;
      double length = one.at().distance(corners.get(next).at());
      double straight = length - reach[i] - reach[next];
      if (straight < -GRID) {
        Corner larger = reach[i] < reach[next] ? corners.get(next) : one;
        throw new MisfitException(
            larger.source(),
            CutText.RADIUS_TOO_LARGE.of(
                Figure.of(1000 * length), Figure.of(1000 * (length - straight))));
      }
      Point end = one.at().towards(corners.get(next).at(), reach[i] / length);
      if (reach[i] > 0) {
        if (one.radius() < NamedShapes.LEAST) {
          throw new MisfitException(one.source(), CutText.RADIUS_TOO_SMALL.of());
        }
        Point start = one.at().towards(before.at(), reach[i] / one.at().distance(before.at()));
        double turn = sharp.turn(i);
        rounded.add(before.sharp(start, inHalves ? turn / 2 : turn));
        if (inHalves) {
          Point middle = start.towards(end, 0.5);
          double bulge = one.radius() * (1 - Math.cos(turn / 2));
          rounded.add(
              one.sharp(middle.towards(one.at(), bulge / middle.distance(one.at())), turn / 2));
        }
      }
      if (straight > SHORTEST) {
        rounded.add(one.sharp(end, one.angle()));
      }
    }
    return rounded;
  }

  /** The box around an outline, arcs included. */
  static Envelope bounds(Outline outline) {
    var box = new Envelope();
    for (int i = 0; i < outline.sides().size(); i++) {
      Point from = outline.side(i).from();
      Point to = outline.side(i + 1).from();
      double angle = outline.side(i).angle();
      box.expandToInclude(from.x(), from.y());
      double radius = from.distance(to) / (2 * Math.sin(angle / 2));
      double start = Math.atan2(to.y() - from.y(), to.x() - from.x()) - angle / 2;
      // An arc reaches furthest where it runs along an axis.
      for (int quarter = -4; quarter <= 4 && angle > 0; quarter++) {
        double heading = quarter * Math.PI / 2;
        if (heading > start && heading < start + angle) {
          box.expandToInclude(
              from.x() + radius * (Math.sin(heading) - Math.sin(start)),
              from.y() - radius * (Math.cos(heading) - Math.cos(start)));
        }
      }
    }
    return box;
  }

  static org.locationtech.jts.geom.Polygon area(List<Point> corners) {
    return FACTORY.createPolygon(
        IntStream.rangeClosed(0, corners.size())
            .mapToObj(i -> snapped(corners.get(i % corners.size())))
            .toArray(Coordinate[]::new));
  }

  /** From the edge of an area to a point; negative outside. */
  static double inset(Geometry area, Point at) {
    Geometry point = FACTORY.createPoint(snapped(at));
    return (area.contains(point) ? 1 : -1) * area.getBoundary().distance(point);
  }

  private static Coordinate snapped(Point at) {
    return new Coordinate(Math.rint(at.x() * 1e7) / 1e7, Math.rint(at.y() * 1e7) / 1e7);
  }
}
