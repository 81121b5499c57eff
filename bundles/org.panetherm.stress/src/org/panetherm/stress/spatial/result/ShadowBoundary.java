package org.panetherm.stress.spatial.result;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Reading;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.PlateMap;

/** Reads a module's results along the line between sun and shade: Thermobruch report, 18.2. */
record ShadowBoundary(PlateMap plate, Shade shade) {
  /** In m. */
  private static final double SPACING = 0.002;

  /**
   * The extremes of the temperature, and the highest principal stress with that of the edge where
   * the line meets it.
   */
  List<Reading> readings(
      Part part, double perKelvin, double[] edge, Field temperature, Field principal) {
    List<Point> points =
        shade.borders().stream()
            .flatMap(
                border -> {
                  int steps = (int) Math.ceil(border.from().distance(border.to()) / SPACING);
                  return IntStream.rangeClosed(0, steps)
                      .mapToObj(i -> border.from().towards(border.to(), (double) i / steps));
                })
            .toList();
    if (points.isEmpty()) {
      return List.of();
    }
    var temperatures = along(points, temperature).summaryStatistics();
    DoubleStream onEdge =
        shade.crossings().stream()
            .mapToDouble(
                crossing ->
                    perKelvin
                        * plate.edgeValue(
                            edge,
                            plate instanceof BoxPlate boxes ? boxes.folded(crossing) : crossing));
    return List.of(
        new Reading(part, Measure.MAX_TEMPERATURE.atShadowBoundary(), temperatures.getMax()),
        new Reading(part, Measure.MIN_TEMPERATURE.atShadowBoundary(), temperatures.getMin()),
        new Reading(
            part,
            Measure.PRINCIPAL_STRESS.atShadowBoundary(),
            DoubleStream.concat(onEdge, along(points, principal)).max().orElseThrow()));
  }

  /** Interpolates between the centres of the boxes, but for those in a hole. */
  private static DoubleStream along(List<Point> points, Field field) {
    var centres = new Grid(centres(new Axis(field.xLines())), centres(new Axis(field.yLines())));
    float[] ofBox = field.values();
    int row = centres.axis(0).cells() + 1;
    double[] values = new double[ofBox.length];
    for (int box = 0; box < values.length; box++) {
      values[centres.node(box % row, box / row)] = ofBox[box];
    }
    return points.stream()
        .mapToDouble(
            point ->
                centres.valueAt(
                    values, within(centres.axis(0), point.x()), within(centres.axis(1), point.y())))
        .filter(value -> !Double.isNaN(value));
  }

  private static Axis centres(Axis axis) {
    return new Axis(IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray());
  }

  private static double within(Axis axis, double place) {
    return Math.max(axis.line(0), Math.min(axis.line(axis.cells()), place));
  }
}
