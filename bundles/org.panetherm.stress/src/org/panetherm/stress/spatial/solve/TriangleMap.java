package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.triangle.Raster;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.fem.triangle.TrianglePlate;
import org.panetherm.fem.triangle.TrianglePlate.EdgePoint;
import org.panetherm.glazing.Material;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.body.Unfolding;
import org.panetherm.text.Text;

/** A plate of triangles, whose fields are read at the centres of boxes over its bounding box. */
public final class TriangleMap implements PlateMap {
  /**
   * A side of the bounding box has at least so many boxes; twice as many where the edge is slanted.
   */
  private static final int BOXES = 30;

  private final TriangleMesh mesh;
  final TrianglePlate plate;
  final List<EdgePoint> edge;
  private final int firstHolePoint;
  private final Map<Integer, DayFilm.Contest> films = new ConcurrentHashMap<>();
  private final Lazy<Boxes> boxes;
  private final Lazy<EdgeStations> stations;

  private record Boxes(Axis x, Axis y, Raster raster, int[] inside) {}

  TriangleMap(
      TriangleMesh mesh, Contour contour, double width, double height, Runnable checkpoint) {
    this(
        mesh,
        contour.outline(),
        () -> axis(contour, 0, width),
        () -> axis(contour, 1, height),
        checkpoint);
  }

  /** With the lines of its boxes. */
  TriangleMap(
      TriangleMesh mesh,
      Outline outline,
      Supplier<Axis> across,
      Supplier<Axis> up,
      Runnable checkpoint) {
    this.mesh = mesh;
    plate = new TrianglePlate(mesh, checkpoint);
    edge = plate.edge();
    firstHolePoint = mesh.boundaries().get(0).length;
    stations =
        new Lazy<>(() -> EdgeStations.of(outline, firstHolePoint, i -> List.of(edgePoint(i))));
    boxes =
        new Lazy<>(
            () -> {
              Axis x = across.get();
              Axis y = up.get();
              var raster = new Raster(mesh, centres(x), centres(y));
              return new Boxes(x, y, raster, raster.inside());
            });
  }

  private static Axis axis(Contour contour, int axis, double length) {
    var grading =
        new Grading(0, length, 1.4, length / BOXES / (contour.outline().isRectangle() ? 1 : 2));
    grading.refine(0, 0.005).refine(length, 0.005);
    contour.holes().forEach(hole -> grading.refine(hole.centre().along(axis), hole.diameter() / 5));
    return grading.axis();
  }

  private static double[] centres(Axis axis) {
    return IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray();
  }

  /** With the edge stresses as they are given. */
  Response respond(double[] temperatures, double[] edgeStresses) {
    return respond(temperatures, plate.solve(List.of(temperatures)).get(0), edgeStresses);
  }

  /** To each field, with the edge stresses of the plate. */
  List<Response> respond(List<double[]> fields) {
    List<TrianglePlate.Displacements> moved = plate.solve(fields);
    return IntStream.range(0, fields.size())
        .parallel()
        .mapToObj(
            k -> respond(fields.get(k), moved.get(k), plate.alongEdge(fields.get(k), moved.get(k))))
        .toList();
  }

  private Response respond(
      double[] temperatures, TrianglePlate.Displacements moved, double[] edgeStresses) {
    double[][] stresses = plate.atNodes(temperatures, moved);
    return new Response(
        edgeStresses, read(temperatures), read(stresses[0]), read(stresses[1]), read(stresses[2]));
  }

  /** The plate under nodal temperatures, as data for another program. */
  public Snapshot.FreePane snapshot(
      Text name, double depth, Material glass, double[] temperatures) {
    var moved = plate.solve(List.of(temperatures)).get(0);
    double perKelvin = glass.stressPerKelvin();
    double[][] own =
        Arrays.stream(plate.atNodes(temperatures, moved))
            .map(kelvins -> Arrays.stream(kelvins).map(kelvin -> perKelvin * kelvin).toArray())
            .toArray(double[][]::new);
    double[] along = plate.alongEdge(temperatures, moved);
    List<Snapshot.Gauge> peaks = new ArrayList<>();
    for (int from = 0, to = firstHolePoint; from < to; from = to, to = along.length) {
      int peak = Peak.highest(along, from, to);
      EdgePoint at = edge.get(peak);
      peaks.add(
          new Snapshot.Gauge(
              perKelvin * along[peak],
              at.point().x,
              at.point().y,
              at.nodes(),
              at.byX(),
              at.byY(),
              at.shapes()));
    }
    return new Snapshot.FreePane(
        name,
        mesh.x(),
        mesh.y(),
        mesh.cells(),
        depth,
        new Snapshot.Elasticity(
            glass.elasticModulus().orElseThrow(),
            TrianglePlate.POISSON,
            glass.expansion().orElseThrow()),
        temperatures,
        new Snapshot.Stresses(
            own[0],
            own[1],
            own[2],
            new Response(along, temperatures, own[0], own[1], own[2]).principal()),
        peaks);
  }

  /** Where the films of a pane on this plate compete. */
  DayFilm.Contest films(int pane) {
    return films.computeIfAbsent(pane, key -> new DayFilm.Contest());
  }

  private double[] read(double[] nodal) {
    return boxes.get().raster.read(nodal, boxes.get().inside);
  }

  @Override
  public Point edgePoint(int index) {
    return new Point(edge.get(index).point().x, edge.get(index).point().y);
  }

  @Override
  public int firstHolePoint() {
    return firstHolePoint;
  }

  @Override
  public double edgeValue(double[] values, Point place) {
    var at = new Coordinate(place.x(), place.y());
    double least = Double.POSITIVE_INFINITY;
    double value = Double.NaN;
    for (int i = 0, first = 0; i < values.length; i++) {
      boolean last = i + 1 == values.length || edge.get(i + 1).boundary() != edge.get(i).boundary();
      int next = last ? first : i + 1;
      var between = new LineSegment(edge.get(i).point(), edge.get(next).point());
      if (between.distance(at) < least) {
        least = between.distance(at);
        value = values[i] + between.segmentFraction(at) * (values[next] - values[i]);
      }
      first = last ? i + 1 : first;
    }
    return value;
  }

  @Override
  public Point centre(int cell) {
    Boxes own = boxes.get();
    return new Point(
        own.x.centre(own.inside[cell] % own.x.cells()),
        own.y.centre(own.inside[cell] / own.x.cells()));
  }

  @Override
  public Field field(Part part, Measure measure, IntToDoubleFunction ofCell) {
    Boxes own = boxes.get();
    double[] values = new double[own.x.cells() * own.y.cells()];
    Arrays.fill(values, Double.NaN);
    for (int cell = 0; cell < own.inside.length; cell++) {
      values[own.inside[cell]] = ofCell.applyAsDouble(cell);
    }
    return new Unfolding(own.x, false, own.y, false)
        .field(part, measure, Field.Plane.FACE, box -> values[box]);
  }

  @Override
  public EdgeStations stations() {
    return stations.get();
  }
}
