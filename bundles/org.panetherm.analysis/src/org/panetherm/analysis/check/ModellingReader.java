package org.panetherm.analysis.check;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.analysis.exposure.ObstacleReader;
import org.panetherm.analysis.exposure.PlacementReader;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Choice;
import org.panetherm.model.assembly.HeatModel;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;

/** Reads a valid check's shadows, accuracy and model. */
public final class ModellingReader {
  /** The shapes that go by a name alone. */
  static final List<Shape> NAMED_SHAPES =
      Arrays.stream(Shape.values()).filter(shape -> shape != Shape.POLYGON).toList();

  /** Stands for the shadow of a reveal, an overhang or a fin, which has no fixed shape. */
  static final String CAST = "cast";

  private ModellingReader() {}

  static Modelling read(Check check) {
    List<Shadow> standing =
        check.getShadows().stream()
            .filter(one -> !isCast(one))
            .map(ModellingReader::shadow)
            .toList();
    var projections =
        PlacementReader.projections(check).stream().map(PlacementReader::read).toList();
    return new Modelling(
        standing,
        Accuracy.valueOf(check.getAccuracy().name()),
        check.getHeatModel() == HeatModel.REDUCED,
        projections,
        standing.isEmpty() && PlacementReader.casts(check) && !check.getShadows().isEmpty(),
        value(check.getSoftBorder(), 0),
        PlacementReader.obstacles(check).stream().map(ObstacleReader::read).toList());
  }

  public static boolean isCast(org.panetherm.model.assembly.Shadow shadow) {
    return shadow.getShape() != null && CAST.equals(shadow.getShape().getName());
  }

  static Optional<Shape> shape(Choice choice) {
    return NAMED_SHAPES.stream()
        .filter(shape -> shape.label().equals(choice.getName()))
        .findFirst();
  }

  public static Shadow shadow(org.panetherm.model.assembly.Shadow shadow) {
    var standing =
        new Shadow(
            shadow.getShape() == null ? Shape.POLYGON : shape(shadow.getShape()).orElseThrow(),
            shadow.getTime() == null
                ? PartReader.optional(shadow.getDepth())
                : OptionalDouble.empty(),
            shadow.isMirrored(),
            shadow.isInverted(),
            corners(shadow));
    if (shadow.getTime() == null) {
      return standing;
    }
    List<Shadow.Timed> course = new ArrayList<>();
    course.add(new Shadow.Timed(value(shadow.getTime()), value(shadow.getDepth())));
    shadow
        .getStops()
        .forEach(
            stop -> course.add(new Shadow.Timed(value(stop.getTime()), value(stop.getDepth()))));
    return standing.moving(course);
  }

  static List<Point> corners(org.panetherm.model.assembly.Shadow shadow) {
    return shadow.getCorners().stream()
        .map(corner -> new Point(value(corner.getX()), value(corner.getY())))
        .toList();
  }
}
