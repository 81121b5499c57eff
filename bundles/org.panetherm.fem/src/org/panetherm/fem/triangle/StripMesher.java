package org.panetherm.fem.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/**
 * Meshes an outline with rows of elements along its edge, and free triangles within them.
 *
 * <p>The first rows are the strip, whose depths the caller sets. Where the outline has room,
 * further rows follow. Their elements may be long, and still resolve what changes quickly across
 * the edge.
 */
public final class StripMesher {
  /** In m: how deep the further rows may reach. The first that fits is taken. */
  private static final double[] ROOM_FOR_ROWS = {0.09, 0.04};

  private static final double ROW_GROWTH = 1.8;

  /** An element of the further rows may be longer by this many times their depth. */
  private static final double STRETCH = 1.5;

  private static final double SAME_PLACE = 1e-6;

  /** A round hole. */
  public record Circle(Coordinate centre, double radius) {}

  /**
   * In m and radians.
   *
   * @param depths of the strip's rows from the edge, ascending from 0. With 0 alone there is no
   *     strip
   * @param edgeSize of an element along the edge, where no further rows follow
   * @param firstRow the depth of the first further row; 0 for none
   * @param angle by which an element may turn on a curve
   */
  public record Wishes(
      double[] depths, double edgeSize, double firstRow, double angle, ElementSizes sizes) {}

  /**
   * A mesh and its strip. The strip's cells come first, and so do its nodes, line by line.
   *
   * @param lines by line from the edge to the strip's end, its nodes. Every second line lies in the
   *     middle of a row
   * @param depths of each line
   * @param places on the outline, of the nodes of a line
   */
  public record StripMesh(
      TriangleMesh mesh, int stripCells, int[][] lines, double[] depths, double[] places) {}

  private final Ring outline;
  private final List<Circle> holes;
  private final Wishes wishes;
  private final List<Offset> offsets = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final MeshBuilder builder = new MeshBuilder();
  private double edgeSize;

  private StripMesher(Ring outline, List<Circle> holes, Wishes wishes) {
    this.outline = outline;
    this.holes = holes;
    this.wishes = wishes;
    edgeSize = wishes.edgeSize;
  }

  /**
   * Gives nothing if the strip does not fit: the outline is too narrow, or a hole lies in it.
   *
   * @param stops places on the outline that need a node, beside its corners
   */
  public static Optional<StripMesh> mesh(
      Ring outline, List<Double> stops, List<Circle> holes, Wishes wishes) {
    var mesher = new StripMesher(outline, holes, wishes);
    if (wishes.depths.length > 1 && !mesher.addRows(wishes.depths, 0)) {
      return Optional.empty();
    }
    for (double depth : wishes.firstRow > 0 ? ROOM_FOR_ROWS : new double[0]) {
      if (mesher.addRows(growing(wishes.firstRow, depth), depth / 2)) {
        mesher.edgeSize += STRETCH * depth;
        Optional<StripMesh> stretched = mesher.build(stops);
        return stretched.isPresent()
            ? stretched
            : mesh(
                outline,
                stops,
                holes,
                new Wishes(wishes.depths, wishes.edgeSize, 0, wishes.angle, wishes.sizes));
      }
    }
    return mesher.build(stops);
  }

  private static double[] growing(double first, double depth) {
    int count =
        (int)
            Math.max(
                1,
                Math.round(Math.log(1 + depth / first * (ROW_GROWTH - 1)) / Math.log(ROW_GROWTH)));
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> depth * (Math.pow(ROW_GROWTH, i) - 1) / (Math.pow(ROW_GROWTH, count) - 1))
        .toArray();
  }

  private Ring ring(int index) {
    return index == 0 ? outline : offsets.get(index - 1).inner;
  }

  private boolean addRows(double[] depths, double clearance) {
    double depth = depths[depths.length - 1];
    Optional<Offset> offset =
        Offset.of(ring(offsets.size()), depth)
            .filter(one -> holes.stream().allMatch(hole -> holds(one.inner, hole, clearance)));
    offset.ifPresent(offsets::add);
    offset.ifPresent(one -> rows.add(Arrays.stream(depths).map(own -> own / depth).toArray()));
    return offset.isPresent();
  }

  private static boolean holds(Ring ring, Circle hole, double clearance) {
    Coordinate[] line = ring.geometry().getCoordinates();
    return RayCrossingCounter.locatePointInRing(hole.centre, line) == Location.INTERIOR
        && Distance.pointToSegmentString(hole.centre, line) > 1.02 * hole.radius + clearance;
  }

  private Optional<StripMesh> build(List<Double> stops) {
    ElementSizes sizes = sizes();
    double[] places = withMiddles(corners(stops, sizes), outline.length());
    List<int[]> lines = new ArrayList<>();
    List<Double> depths = new ArrayList<>(List.of(0.0));
    Coordinate[] outer = points(outline, places);
    lines.add(line(outer, outer, 0));
    int stripCells = 0;
    double[] own = places;
    for (int k = 0; k < offsets.size(); k++) {
      Offset offset = offsets.get(k);
      double[] before = own;
      own =
          withMiddles(
              IntStream.range(0, own.length / 2)
                  .mapToDouble(i -> offset.innerPlace(before[2 * i]))
                  .toArray(),
              offset.inner.length());
      Coordinate[] inner = points(offset.inner, own);
      double[] shares = rows.get(k);
      for (int row = 1; row < shares.length; row++) {
        lines.add(line(outer, inner, (shares[row - 1] + shares[row]) / 2));
        lines.add(line(outer, inner, shares[row]));
        builder.row(
            lines.get(lines.size() - 3), lines.get(lines.size() - 2), lines.get(lines.size() - 1));
        if (k == 0 && wishes.depths.length > 1) {
          depths.addAll(
              List.of((wishes.depths[row - 1] + wishes.depths[row]) / 2, wishes.depths[row]));
          stripCells = builder.cellCount();
        }
      }
      outer = inner;
    }
    List<int[]> boundaries = new ArrayList<>();
    boundaries.add(lines.get(lines.size() - 1));
    holes.forEach(hole -> boundaries.add(around(hole, sizes)));
    builder.fill(boundaries, sizes);
    boundaries.set(0, lines.get(0));
    return Optional.of(
            new StripMesh(
                builder.build(boundaries),
                stripCells,
                lines.subList(0, depths.size()).toArray(int[][]::new),
                depths.stream().mapToDouble(depth -> depth).toArray(),
                places))
        .filter(strip -> strip.mesh.isSound());
  }

  /** The caller's sizes, and smaller ones on curves and in the webs beside a hole. */
  private ElementSizes sizes() {
    ElementSizes sizes = wishes.sizes.copy();
    double next = 0;
    for (int i = 0; i < outline.size(); i++) {
      double radius = outline.radius(i);
      // Stress gathers where the edge bends inward.
      double size = Math.abs(radius) * wishes.angle * (radius < 0 ? 1 : 2);
      if (size < edgeSize && outline.place(i) >= next) {
        sizes.refine(outline.point(i), size);
        next = outline.place(i) + size / 2;
      }
    }
    Ring innermost = ring(offsets.size());
    for (Circle hole : holes) {
      List<Circle> others = new ArrayList<>(holes);
      others.remove(hole);
      for (int i = 0; i < innermost.size(); i++) {
        others.add(
            new Circle(
                new LineSegment(innermost.point(i), innermost.point(i + 1))
                    .closestPoint(hole.centre),
                0));
      }
      for (Circle other : others) {
        double apart = hole.centre.distance(other.centre);
        double web = apart - hole.radius - other.radius;
        double size = 4 * wishes.angle * Math.max(web, Math.sqrt(web * hole.radius) / 2);
        if (size < edgeSize) {
          sizes.refine(
              new LineSegment(hole.centre, other.centre)
                  .pointAlong((hole.radius + web / 2) / apart),
              size);
        }
      }
    }
    return sizes;
  }

  /** The places on the outline at which elements start. */
  private double[] corners(List<Double> stops, ElementSizes sizes) {
    TreeSet<Double> needed = new TreeSet<>(stops);
    IntStream.range(0, outline.size())
        .filter(outline::isCorner)
        .forEach(i -> needed.add(outline.place(i)));
    for (int k = 0; k < offsets.size(); k++) {
      for (double corner : offsets.get(k).corners) {
        needed.add(k == 0 ? corner : outline.wrapped(offsets.get(0).outerPlace(corner)));
      }
    }
    double first = needed.isEmpty() ? 0 : needed.first();
    needed.add(first + outline.length());
    DoubleStream.Builder starts = DoubleStream.builder();
    double from = first;
    for (double to : needed) {
      if (to - from > SAME_PLACE) {
        Arrays.stream(ElementSizes.divide(from, to, place -> sizeAt(place, sizes))).forEach(starts);
        from = to;
      }
    }
    return starts.build().toArray();
  }

  /** The least that is wanted on the way from a place on the outline through the rows. */
  private double sizeAt(double place, ElementSizes sizes) {
    double size = Math.min(edgeSize, sizes.at(outline.at(place)));
    double own = place;
    for (Offset offset : offsets) {
      own = offset.innerPlace(own);
      size = Math.min(size, sizes.at(offset.inner.at(own)));
    }
    return size;
  }

  private static double[] withMiddles(double[] starts, double length) {
    double[] all = new double[2 * starts.length];
    for (int i = 0; i < starts.length; i++) {
      all[2 * i] = starts[i];
      all[2 * i + 1] =
          (starts[i] + (i + 1 < starts.length ? starts[i + 1] : starts[0] + length)) / 2;
    }
    return all;
  }

  private static Coordinate[] points(Ring ring, double[] places) {
    return Arrays.stream(places).mapToObj(ring::at).toArray(Coordinate[]::new);
  }

  private int[] line(Coordinate[] outer, Coordinate[] inner, double share) {
    int[] line = new int[outer.length];
    Arrays.setAll(line, i -> builder.node(new LineSegment(outer[i], inner[i]).pointAlong(share)));
    return line;
  }

  /** Clockwise, so that the plate lies to the left as it does of the outline. */
  private int[] around(Circle hole, ElementSizes sizes) {
    double[] angles =
        withMiddles(
            ElementSizes.divide(
                0,
                2 * Math.PI,
                angle ->
                    Math.min(
                        wishes.angle,
                        Math.min(wishes.edgeSize, sizes.at(on(hole, angle))) / hole.radius)),
            2 * Math.PI);
    int[] boundary = new int[angles.length];
    Arrays.setAll(boundary, i -> builder.node(on(hole, angles[i])));
    return boundary;
  }

  private static Coordinate on(Circle hole, double angle) {
    return new Coordinate(
        hole.centre.x + hole.radius * Math.cos(angle),
        hole.centre.y - hole.radius * Math.sin(angle));
  }
}
