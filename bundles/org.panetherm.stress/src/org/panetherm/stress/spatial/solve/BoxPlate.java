package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.plate.EdgePoint;
import org.panetherm.fem.plate.Plate;
import org.panetherm.fem.plate.PlateState;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.fem.plate.Stress;
import org.panetherm.fem.plate.Support;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.body.Unfolding;

/** A pane that expands freely in its plane, or the half or quarter of it that symmetry leaves. */
public final class BoxPlate implements PlateMap {
  /**
   * In a free plate without holes the stress does not depend on it (Michell's theorem), so one
   * plate serves every glass.
   */
  public static final double POISSON = 0.2;

  public final Grid grid;
  private final Unfolding unfolding;
  public final List<EdgePoint> edge;
  public final List<Support> supports = new ArrayList<>();
  private final Plate plate;
  private final Lazy<EdgeStations> stations;

  /** An axis that ends short of the pane's side ends at a line of symmetry. */
  public BoxPlate(Axis x, Axis y, Shade shade, Runnable checkpoint) {
    grid = new Grid(x, y);
    boolean[] half = {
      x.line(x.cells()) < 0.75 * shade.width(), y.line(y.cells()) < 0.75 * shade.height()
    };
    unfolding = new Unfolding(x, half[0], y, half[1]);
    for (int axis = 0; axis < 2; axis++) {
      supports.add(
          half[axis] ? Support.mirror(axis, shade.length(axis) / 2) : Support.point(axis, 0, 0));
    }
    if (!half[0] && !half[1]) {
      supports.add(Support.point(1, shade.width(), 0));
    }
    edge =
        EdgePoint.on(
            grid.mesh(),
            grid.boundary().stream().filter(face -> !(face.upper() && half[face.axis()])).toList());
    plate = new Plate(grid.mesh(), POISSON, supports, checkpoint);
    stations =
        new Lazy<>(
            () ->
                EdgeStations.of(
                    Outline.rectangle(shade.width(), shade.height()),
                    edge.size(),
                    i -> images(edgePoint(i), shade)));
  }

  /** A point, and its images in the lines of symmetry. */
  private List<Point> images(Point point, Shade shade) {
    double x = unfolding.halfX() ? shade.width() - point.x() : point.x();
    double y = unfolding.halfY() ? shade.height() - point.y() : point.y();
    return Stream.of(point, new Point(x, point.y()), new Point(point.x(), y), new Point(x, y))
        .distinct()
        .toList();
  }

  @Override
  public EdgeStations stations() {
    return stations.get();
  }

  public List<Response> respond(List<PlateTemperature> fields) {
    List<PlateState> states = plate.solve(fields);
    return IntStream.range(0, fields.size())
        .parallel()
        .mapToObj(k -> response(fields.get(k), states.get(k)))
        .toList();
  }

  private Response response(PlateTemperature field, PlateState state) {
    int cells = grid.mesh().cellCount();
    var response =
        new Response(
            new double[edge.size()],
            new double[cells],
            new double[cells],
            new double[cells],
            new double[cells]);
    Arrays.setAll(response.edge(), i -> state.alongEdge(edge.get(i)));
    for (int cell = 0; cell < cells; cell++) {
      Stress stress = state.atCentre(cell);
      response.temperature()[cell] =
          (field.at(cell, 0) + field.at(cell, 1) + field.at(cell, 2) + field.at(cell, 3)) / 4;
      response.xx()[cell] = stress.xx();
      response.yy()[cell] = stress.yy();
      response.xy()[cell] = stress.xy();
    }
    return response;
  }

  @Override
  public Point edgePoint(int index) {
    return new Point(edge.get(index).x(), edge.get(index).y());
  }

  /** Interpolates values at the edge points between the two that are nearest to a place. */
  @Override
  public double edgeValue(double[] values, Point place) {
    Comparator<Integer> byDistance = Comparator.comparingDouble(i -> edgePoint(i).distance(place));
    int nearest = IntStream.range(0, values.length).boxed().min(byDistance).orElseThrow();
    Point first = edgePoint(nearest);
    int beyond =
        IntStream.range(0, values.length)
            .boxed()
            .filter(
                i ->
                    Math.abs(
                                first.distance(place)
                                    + place.distance(edgePoint(i))
                                    - first.distance(edgePoint(i)))
                            < 1e-9
                        && i != nearest)
            .min(byDistance)
            .orElse(nearest);
    return beyond == nearest
        ? values[nearest]
        : values[nearest]
            + (values[beyond] - values[nearest])
                * first.distance(place)
                / first.distance(edgePoint(beyond));
  }

  @Override
  public Point centre(int cell) {
    return new Point(grid.centre(cell, 0), grid.centre(cell, 1));
  }

  @Override
  public Field field(Part part, Measure measure, IntToDoubleFunction ofCell) {
    return unfolding.field(part, measure, Field.Plane.FACE, ofCell);
  }

  /** The image of a place in the part that symmetry leaves. */
  public Point folded(Point place) {
    return new Point(
        folded(place.x(), unfolding.x(), unfolding.halfX()),
        folded(place.y(), unfolding.y(), unfolding.halfY()));
  }

  private static double folded(double place, Axis axis, boolean half) {
    return half ? Math.min(place, 2 * axis.line(axis.cells()) - place) : place;
  }
}
