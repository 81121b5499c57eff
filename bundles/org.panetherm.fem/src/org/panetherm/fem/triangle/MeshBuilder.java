package org.panetherm.fem.triangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** Collects the nodes and cells of a {@link TriangleMesh}. */
final class MeshBuilder {
  /** Of an element's size: how near a new point may come to another, and to a boundary. */
  private static final double APART = 0.85;

  private static final double CLEAR = 0.55;

  private final List<Coordinate> nodes = new ArrayList<>();
  private final List<int[]> cells = new ArrayList<>();
  private final Map<Long, Integer> middles = new HashMap<>();

  private record Candidate(Coordinate point, double size) {}

  int node(Coordinate point) {
    nodes.add(point);
    return nodes.size() - 1;
  }

  int cellCount() {
    return cells.size();
  }

  /** Fills the space between three closed rows of nodes, of which the last is the innermost. */
  void row(int[] outer, int[] middle, int[] inner) {
    for (int from = 0; from < outer.length; from += 2) {
      int half = from + 1;
      int to = (from + 2) % outer.length;
      if (distance(outer[from], inner[to]) <= distance(outer[to], inner[from]) + 1e-9) {
        cells.add(
            new int[] {outer[from], outer[to], inner[to], outer[half], middle[to], middle[half]});
        cells.add(
            new int[] {
              outer[from], inner[to], inner[from], middle[half], inner[half], middle[from]
            });
      } else {
        cells.add(
            new int[] {
              outer[from], outer[to], inner[from], outer[half], middle[half], middle[from]
            });
        cells.add(
            new int[] {outer[to], inner[to], inner[from], middle[to], inner[half], middle[half]});
      }
    }
  }

  private double distance(int a, int b) {
    return nodes.get(a).distance(nodes.get(b));
  }

  /**
   * Fills the space within the first of these boundaries and outside the others, after Delaunay.
   */
  void fill(List<int[]> boundaries, ElementSizes wanted) {
    ElementSizes sizes = wanted.copy();
    Map<Integer, Vertex> vertices = new TreeMap<>();
    List<IConstraint> constraints = new ArrayList<>();
    List<LineSegment> sides = new ArrayList<>();
    var box = new Envelope();
    for (int[] boundary : boundaries) {
      for (int i = 0; i < boundary.length / 2; i++) {
        int[] side = TriangleMesh.side(boundary, i);
        middles.put(key(side[0], side[2]), side[1]);
        constraints.add(
            new LinearConstraint(
                vertices.computeIfAbsent(side[0], this::vertex),
                vertices.computeIfAbsent(side[2], this::vertex)));
        sides.add(new LineSegment(nodes.get(side[0]), nodes.get(side[2])));
        sizes.refine(nodes.get(side[0]), nodes.get(side[2]), distance(side[0], side[2]));
        box.expandToInclude(nodes.get(side[0]));
      }
    }
    for (Coordinate point : scatter(box, sides, sizes)) {
      vertices.computeIfAbsent(node(point), this::vertex);
    }
    List<Vertex> all = new ArrayList<>();
    // Far corners keep the boundary off the hull, where points in a line would give slivers.
    box.expandBy(box.getDiameter());
    for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
      all.addAll(List.of(new Vertex(x, box.getMinY(), 0, -1), new Vertex(x, box.getMaxY(), 0, -1)));
    }
    all.addAll(vertices.values());
    var delaunay = new IncrementalTin(0.01);
    all.forEach(delaunay::add);
    delaunay.addConstraints(constraints, false);
    for (SimpleTriangle triangle : delaunay.triangles()) {
      Vertex centre = triangle.getCentroid();
      if (isInside(new Coordinate(centre.x, centre.y), sides)) {
        int a = triangle.getVertexA().getIndex();
        int b = triangle.getVertexB().getIndex();
        int c = triangle.getVertexC().getIndex();
        cells.add(new int[] {a, b, c, middle(a, b), middle(b, c), middle(c, a)});
      }
    }
  }

  private Vertex vertex(int node) {
    return new Vertex(nodes.get(node).x, nodes.get(node).y, 0, node);
  }

  private static long key(int a, int b) {
    return 1_000_003L * Math.max(a, b) * Math.max(a, b) + Math.min(a, b);
  }

  private int middle(int a, int b) {
    return middles.computeIfAbsent(
        key(a, b), key -> node(LineSegment.midPoint(nodes.get(a), nodes.get(b))));
  }

  /**
   * Takes points from a finer quadtree, those of the smallest elements first, wherever there is
   * room.
   */
  private static List<Coordinate> scatter(
      Envelope box, List<LineSegment> sides, ElementSizes sizes) {
    List<Candidate> candidates = new ArrayList<>();
    split(box.centre(), Math.max(box.getWidth(), box.getHeight()), sides, sizes, candidates);
    candidates.sort(Comparator.comparingDouble(Candidate::size));
    List<Coordinate> taken = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (hasRoom(candidate, taken)) {
        taken.add(candidate.point);
      }
    }
    return taken;
  }

  private static boolean hasRoom(Candidate candidate, List<Coordinate> taken) {
    double least = APART * APART * candidate.size * candidate.size;
    for (int i = taken.size() - 1; i >= 0; i--) {
      double dx = taken.get(i).x - candidate.point.x;
      double dy = taken.get(i).y - candidate.point.y;
      if (dx * dx + dy * dy < least) {
        return false;
      }
    }
    return true;
  }

  private static void split(
      Coordinate centre,
      double width,
      List<LineSegment> sides,
      ElementSizes sizes,
      List<Candidate> found) {
    double clearance = Double.POSITIVE_INFINITY;
    for (LineSegment side : sides) {
      clearance = Math.min(clearance, ElementSizes.distance(centre, side.p0, side.p1));
    }
    boolean inside = isInside(centre, sides);
    if (!inside && clearance > 0.71 * width) {
      return;
    }
    double size = sizes.at(centre);
    if (width > 0.6 * size) {
      for (int quarter = 0; quarter < 4; quarter++) {
        var own =
            new Coordinate(
                centre.x + width * (quarter % 2 - 0.5) / 2,
                centre.y + width * (quarter / 2 - 0.5) / 2);
        split(own, width / 2, sides, sizes, found);
      }
    } else if (inside && clearance > CLEAR * size) {
      found.add(new Candidate(centre, size));
    }
  }

  private static boolean isInside(Coordinate point, List<LineSegment> sides) {
    var crossings = new RayCrossingCounter(point);
    for (LineSegment side : sides) {
      crossings.countSegment(side.p0, side.p1);
    }
    return crossings.getLocation() == Location.INTERIOR;
  }

  TriangleMesh build(List<int[]> boundaries) {
    return new TriangleMesh(
        nodes.stream().mapToDouble(node -> node.x).toArray(),
        nodes.stream().mapToDouble(node -> node.y).toArray(),
        cells.toArray(int[][]::new),
        List.copyOf(boundaries));
  }
}
