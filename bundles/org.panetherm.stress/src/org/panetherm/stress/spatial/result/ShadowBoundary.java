package org.panetherm.stress.spatial.result;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.Response;

/** Reads a module's results along the line between sun and shade: Thermobruch report, 18.2. */
record ShadowBoundary(BoxPlate plate, Shade shade) {
  /** In m. */
  private static final double SPACING = 0.002;

  /**
   * The extremes of the temperature, and the highest principal stress with that of the edge where
   * the line meets it.
   */
  List<Reading> readings(Part part, double perKelvin, Response response) {
    List<Point> points =
        shade.borders().stream()
            .flatMap(
                border -> {
                  int steps = (int) Math.ceil(border.from().distance(border.to()) / SPACING);
                  return IntStream.rangeClosed(0, steps)
                      .mapToObj(i -> border.from().towards(border.to(), (double) i / steps));
                })
            .map(shade.folding())
            .toList();
    if (points.isEmpty()) {
      return List.of();
    }
    var temperatures = along(points, response.temperature()).summaryStatistics();
    DoubleStream onEdge =
        shade.crossings().stream()
            .mapToDouble(
                crossing -> plate.edgeValue(response.edge(), shade.folding().apply(crossing)));
    return List.of(
        new Reading(part, Measure.MAX_TEMPERATURE.atShadowBoundary(), temperatures.getMax()),
        new Reading(part, Measure.MIN_TEMPERATURE.atShadowBoundary(), temperatures.getMin()),
        new Reading(
            part,
            Measure.PRINCIPAL_STRESS.atShadowBoundary(),
            perKelvin
                * DoubleStream.concat(onEdge, along(points, response.principal()))
                    .max()
                    .orElseThrow()));
  }

  /** Interpolates between the centres of the cells. */
  private DoubleStream along(List<Point> points, double[] ofCell) {
    var centres = new Grid(centres(plate.grid.axis(0)), centres(plate.grid.axis(1)));
    double[] values = new double[ofCell.length];
    for (int cell = 0; cell < values.length; cell++) {
      values[centres.node(plate.grid.index(cell, 0), plate.grid.index(cell, 1))] = ofCell[cell];
    }
    return points.stream()
        .mapToDouble(
            point ->
                centres.valueAt(
                    values,
                    within(centres.axis(0), point.x()),
                    within(centres.axis(1), point.y())));
  }

  private static Axis centres(Axis axis) {
    return new Axis(IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray());
  }

  private static double within(Axis axis, double place) {
    return Math.max(axis.line(0), Math.min(axis.line(axis.cells()), place));
  }
}
