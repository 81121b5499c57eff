package org.panetherm.stress.shadow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * A convex body or face in front of a pane, so that its shadow is the hull of its corners' shadows.
 *
 * @param corners in m: x and y as on the pane, and z outward from it
 */
record Solid(List<Coordinate> corners) {
  /** In m: stands for no end, even under a sun that grazes the glass. */
  private static final double FAR = 1e6;

  /** At right angles to the glass, on the line between two points of its plane. */
  static Solid slab(Point from, Point to, double depth) {
    return new Solid(
        Stream.of(from, to)
            .flatMap(at -> Stream.of(0.0, depth).map(z -> new Coordinate(at.x(), at.y(), z)))
            .toList());
  }

  /** The slabs of a projection. A reveal's stand on the sides of its opening. */
  static List<Solid> of(Projection projection, Geometry opening, double width, double height) {
    double past = projection.extension().orElse(FAR);
    double away = projection.distance();
    double depth = projection.depth();
    double x = projection.kind() == Projection.Kind.LEFT_FIN ? -away : width + away;
    return switch (projection.kind()) {
      case OVERHANG ->
          List.of(
              slab(new Point(-past, height + away), new Point(width + past, height + away), depth));
      case LEFT_FIN, RIGHT_FIN ->
          List.of(slab(new Point(x, -past), new Point(x, height + past), depth));
      case REVEAL -> {
        var ring = new Polygon(Areas.corners(Areas.parts(opening)[0].getExteriorRing()));
        List<Solid> sides = new ArrayList<>();
        for (int i = 0; i < ring.corners().size(); i++) {
          sides.add(slab(ring.corner(i), ring.corner(i + 1), depth));
        }
        yield sides;
      }
    };
  }

  /** The parts of an obstacle before a pane of a size and a tilt in degrees. */
  static List<Solid> of(Obstacle obstacle, double width, double height, double tilt) {
    double slope = Math.toRadians(tilt);
    List<Solid> solids = new ArrayList<>();
    if (obstacle instanceof Obstacle.Balcony balcony) {
      double root = -height * Math.cos(slope);
      double front = root + balcony.depth();
      double level = height * Math.sin(slope) + balcony.distance();
      double middle = width / 2 + balcony.offset();
      solids.add(upright(plan(middle, balcony.width(), root, front), level, level, slope));
      List<Point> line = plan(middle, balcony.width(), front, front);
      balcony.parapet().ifPresent(top -> solids.add(upright(line, -FAR, top, slope)));
    } else if (obstacle instanceof Obstacle.Building house) {
      double back = house.distance() + house.depth();
      List<Point> plan = plan(width / 2 + house.offset(), house.width(), house.distance(), back);
      solids.add(upright(plan, -FAR, house.height(), slope));
    } else if (obstacle instanceof Obstacle.Prism prism) {
      Geometry plan = Areas.of(prism.plan());
      for (var part : Areas.parts(isConvex(plan) ? plan : PolygonTriangulator.triangulate(plan))) {
        solids.add(upright(Areas.corners(part), prism.bottom(), prism.top(), slope));
      }
    }
    return solids;
  }

  static boolean isConvex(Geometry area) {
    return area.convexHull().getArea() < area.getArea() * (1 + 1e-9);
  }

  private static List<Point> plan(double middle, OptionalDouble width, double near, double far) {
    double half = width.orElse(2 * FAR) / 2;
    return Polygon.rectangle(middle - half, near, middle + half, far).corners();
  }

  /** What lies in front of the glass, of a prism on a convex plan. */
  private static Solid upright(List<Point> plan, double bottom, double top, double slope) {
    double sin = Math.sin(slope);
    double cos = Math.sin(Math.PI / 2 - slope); // exactly 0 for a facade
    List<Coordinate> all = new ArrayList<>();
    for (Point at : plan) {
      for (double up : new double[] {bottom, top}) {
        all.add(new Coordinate(at.x(), up * sin - at.y() * cos, up * cos + at.y() * sin));
      }
    }
    List<Coordinate> kept = new ArrayList<>();
    for (Coordinate front : all.stream().filter(at -> at.z >= 0).toList()) {
      kept.add(front);
      for (Coordinate behind : all.stream().filter(at -> at.z < 0).toList()) {
        double share = front.z / (front.z - behind.z);
        kept.add(
            new Coordinate(
                front.x + share * (behind.x - front.x), front.y + share * (behind.y - front.y), 0));
      }
    }
    return new Solid(kept.stream().anyMatch(at -> at.z > 0) ? kept : List.of());
  }

  /** In the plane of the glass. It may have no area. */
  Polygon shadow(Ray ray) {
    Coordinate[] shadows = new Coordinate[corners.size()];
    for (int i = 0; i < shadows.length; i++) {
      Coordinate at = corners.get(i);
      shadows[i] = new Coordinate(at.x + at.z * ray.x(), at.y + at.z * ray.y());
    }
    return new Polygon(Areas.corners(new ConvexHull(shadows, Areas.FACTORY).getConvexHull()));
  }
}
