package org.panetherm.stress.spatial.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.stress.geometry.Polygon;

/**
 * How much of each place on a pane something covers, such as a shadow: a sum of polygons with
 * weights. It is integrated exactly, so a mesh need not follow its border.
 */
public final class Cover {
  /** A soft border falls off in so many steps. */
  private static final int SOFT_STEPS = 8;

  private static final int NODES = QuadraticTriangle.NODES;

  /** The inverse of ∫ N N over the unit triangle. */
  private static final double[][] INVERSE_MASS = {
    {72, 12, 12, -3, 12, -3},
    {12, 72, 12, -3, -3, 12},
    {12, 12, 72, 12, -3, -3},
    {-3, -3, 12, 19.5, -6.75, -6.75},
    {12, -3, -3, -6.75, 19.5, -6.75},
    {-3, 12, -3, -6.75, -6.75, 19.5}
  };

  private record Layer(
      double[] x, double[] y, double weight, org.locationtech.jts.geom.Envelope box) {}

  private final List<Layer> layers = new ArrayList<>();
  private double everywhere;

  /** From outlines that do not overlap. */
  public static Cover of(List<Polygon> outlines, double strength) {
    var cover = new Cover();
    outlines.forEach(outline -> cover.add(closed(outline), strength));
    return cover;
  }

  /**
   * With a border that fades evenly over a width.
   *
   * @param known the outlines end where this does, and that is no border
   */
  public static Cover soft(List<Polygon> outlines, double strength, double width, Polygon known) {
    if (width == 0 || outlines.isEmpty()) {
      return of(outlines, strength);
    }
    var factory = new GeometryFactory();
    Geometry dark = factory.createPolygon();
    for (Polygon outline : outlines) {
      // Paths without area may join the parts of an outline, and are no border.
      dark =
          dark.union(
              GeometryFixer.fix(factory.createPolygon(closed(outline))).buffer(0).buffer(1e-6, 1));
    }
    Geometry light = factory.createPolygon(closed(known)).difference(dark);
    var cover = new Cover();
    cover.everywhere = strength / 2;
    for (int step = 0; step < SOFT_STEPS / 2; step++) {
      double reach = width * (step + 0.5) / SOFT_STEPS;
      cover.add(dark.buffer(reach, 3), strength / SOFT_STEPS);
      cover.add(light.buffer(reach, 3), -strength / SOFT_STEPS);
    }
    return cover;
  }

  private static Coordinate[] closed(Polygon outline) {
    return IntStream.rangeClosed(0, outline.corners().size())
        .mapToObj(i -> new Coordinate(outline.corner(i).x(), outline.corner(i).y()))
        .toArray(Coordinate[]::new);
  }

  private void add(Geometry parts, double weight) {
    for (int i = 0; i < parts.getNumGeometries(); i++) {
      if (parts.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
          && !part.isEmpty()) {
        add(part.getExteriorRing().getCoordinates(), weight);
        for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
          add(part.getInteriorRingN(hole).getCoordinates(), -weight);
        }
      }
    }
  }

  private void add(Coordinate[] ring, double weight) {
    layers.add(
        new Layer(
            Arrays.stream(ring).skip(1).mapToDouble(point -> point.x).toArray(),
            Arrays.stream(ring).skip(1).mapToDouble(point -> point.y).toArray(),
            // JTS counts a clockwise area as positive.
            -weight * Math.signum(org.locationtech.jts.algorithm.Area.ofRingSigned(ring)),
            org.locationtech.jts.geom.CoordinateArrays.envelope(ring)));
  }

  /**
   * Fills in values at a triangle's points of integration, which integrate every quadratic as the
   * cover itself does. Beside a border they may lie a little outside 0 to 1.
   *
   * @param corners x and y of each in turn, anticlockwise
   */
  void project(double[] corners, double[] values, int first) {
    double left = Math.min(corners[0], Math.min(corners[2], corners[4]));
    double right = Math.max(corners[0], Math.max(corners[2], corners[4]));
    double bottom = Math.min(corners[1], Math.min(corners[3], corners[5]));
    double top = Math.max(corners[1], Math.max(corners[3], corners[5]));
    Arrays.fill(values, first, first + NODES, everywhere);
    for (Layer layer : layers) {
      if (left < layer.box.getMaxX()
          && right > layer.box.getMinX()
          && bottom < layer.box.getMaxY()
          && top > layer.box.getMinY()) {
        add(within(layer, corners), layer.weight, values, first);
      }
    }
  }

  /** The mean over a rectangle. */
  public double share(double x0, double y0, double x1, double y1) {
    double[] values = new double[2 * NODES];
    project(new double[] {x0, y0, x1, y0, x1, y1}, values, 0);
    project(new double[] {x0, y0, x1, y1, x0, y1}, values, NODES);
    double share = 0;
    for (int q = 0; q < values.length; q++) {
      share += QuadraticTriangle.POINTS[q % NODES][2] * values[q];
    }
    return share < 1e-7 ? 0 : share > 1 - 1e-7 ? 1 : share;
  }

  /** The part in a triangle, as ξ and η of each corner in turn (Sutherland and Hodgman). */
  private static double[] within(Layer layer, double[] corners) {
    double ax = corners[2] - corners[0];
    double ay = corners[3] - corners[1];
    double bx = corners[4] - corners[0];
    double by = corners[5] - corners[1];
    double inverse = 1 / (ax * by - ay * bx);
    double[] own = new double[2 * layer.x.length];
    for (int i = 0; i < layer.x.length; i++) {
      double x = layer.x[i] - corners[0];
      double y = layer.y[i] - corners[1];
      own[2 * i] = (x * by - y * bx) * inverse;
      own[2 * i + 1] = (ax * y - ay * x) * inverse;
    }
    return clip(clip(clip(own, 1, 0, 0), 0, 1, 0), -1, -1, 1);
  }

  /** Keeps a ξ + b η + c ≥ 0. */
  private static double[] clip(double[] polygon, double a, double b, double c) {
    double[] kept = new double[2 * polygon.length];
    int count = 0;
    for (int i = 0, before = polygon.length - 2; i < polygon.length; before = i, i += 2) {
      double from = a * polygon[before] + b * polygon[before + 1] + c;
      double to = a * polygon[i] + b * polygon[i + 1] + c;
      if (from * to < 0) {
        double share = from / (from - to);
        kept[count++] = polygon[before] + share * (polygon[i] - polygon[before]);
        kept[count++] = polygon[before + 1] + share * (polygon[i + 1] - polygon[before + 1]);
      }
      if (to >= 0) {
        kept[count++] = polygon[i];
        kept[count++] = polygon[i + 1];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static void add(double[] part, double weight, double[] values, int first) {
    double share = 0;
    for (int i = 2; i + 2 < part.length; i += 2) {
      share += twiceArea(part, i);
    }
    if (Math.abs(share - Math.rint(share)) < 1e-9) {
      for (int q = 0; q < NODES; q++) {
        values[first + q] += weight * Math.rint(share);
      }
      return;
    }
    double[] moments = new double[NODES];
    for (int i = 2; i + 2 < part.length; i += 2) {
      // The middles of a triangle's sides integrate a quadratic exactly.
      for (int[] side : new int[][] {{0, i}, {i, i + 2}, {i + 2, 0}}) {
        Vectors.add(
            moments,
            twiceArea(part, i) / 6,
            QuadraticTriangle.shapes(
                (part[side[0]] + part[side[1]]) / 2, (part[side[0] + 1] + part[side[1] + 1]) / 2));
      }
    }
    double[] nodal = Vectors.combine(INVERSE_MASS, moments);
    for (int q = 0; q < NODES; q++) {
      values[first + q] += weight * Vectors.dot(QuadraticTriangle.SHAPES[q], nodal);
    }
  }

  private static double twiceArea(double[] part, int i) {
    return (part[i] - part[0]) * (part[i + 3] - part[1])
        - (part[i + 2] - part[0]) * (part[i + 1] - part[1]);
  }
}
