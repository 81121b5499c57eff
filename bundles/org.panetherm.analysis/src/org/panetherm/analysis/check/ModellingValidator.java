package org.panetherm.analysis.check;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.analysis.exposure.PlacementReader;
import org.panetherm.analysis.frame.PolygonCheck;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Shadow;
import org.panetherm.model.assembly.ShadowStop;
import org.panetherm.stress.shadow.Shadow.Shape;
import org.panetherm.text.Text;

/** Checks a check's shadows against its glass, and that a method heeds its modelling. */
record ModellingValidator(Check check, Findings findings) {
  /** In m. */
  private static final double NEAR = 1e-9;

  void checkShadows() {
    new EdgePlaces(check).checkOnEdge(findings);
    List<List<Object>> seen = new ArrayList<>();
    for (Shadow shadow : check.getShadows()) {
      if (ModellingReader.isCast(shadow)) {
        checkCast(shadow);
      } else if (shadow.getShape() == null ? checkPolygon(shadow) : checkShape(shadow)) {
        var read = ModellingReader.shadow(shadow);
        List<Object> identity = List.of(read.textOn(width(), height()), read.corners());
        if (seen.contains(identity)) {
          findings.error(
              Place.of(shadow),
              Codes.REPEATED,
              ModellingText.SHADOW_TWICE.of(read.textOn(width(), height())));
        }
        seen.add(identity);
      }
    }
  }

  /** For a check without a 2D or 3D method. */
  void warnOfNoEffect() {
    warnOfNoEffect(Literals.CHECK__SHADOWS, "shadow");
    warnOfNoEffect(Literals.CHECK__SOFT_BORDER, "soft border");
    warnOfNoEffect(Literals.CHECK__ACCURACY, "accuracy");
    warnOfNoEffect(Literals.CHECK__HEAT_MODEL, "model");
    new EdgePlaces(check).warnOfNoEffect(findings);
  }

  private void warnOfNoEffect(EStructuralFeature feature, String keyword) {
    if (check.eIsSet(feature)) {
      findings.warning(
          feature.isMany() ? Place.of(check.getShadows().get(0)) : Place.of(check, feature),
          Codes.NO_EFFECT,
          ModellingText.NEEDS_MESH.of(keyword));
    }
  }

  private void checkCast(Shadow shadow) {
    if (!PlacementReader.casts(check)) {
      refuse(shadow, Codes.CONFLICT, ModellingText.NOTHING_CASTS.of());
    } else if (shadow.getDepth() != null || shadow.isMirrored() || shadow.isInverted()) {
      refuse(shadow, Codes.CONFLICT, ModellingText.CAST_WITH_OPTIONS.of());
    } else if (check.getShadows().stream()
        .takeWhile(one -> one != shadow)
        .anyMatch(ModellingReader::isCast)) {
      refuse(shadow, Codes.REPEATED, ModellingText.CAST_TWICE.of());
    }
  }

  private boolean checkShape(Shadow shadow) {
    String name = shadow.getShape().getName();
    Optional<Shape> shape = ModellingReader.shape(shadow.getShape());
    if (shape.isEmpty()) {
      List<String> known =
          Stream.concat(
                  Stream.of(ModellingReader.CAST), Arrays.stream(Shape.values()).map(Shape::label))
              .toList();
      Text advice =
          name.equals(Shape.POLYGON.label())
              ? ModellingText.QUOTED_POLYGON.of()
              : Words.suggestionText(name, known);
      return refuse(
          shadow.getShape(),
          Codes.UNKNOWN_NAME,
          ModellingText.UNKNOWN_SHADOW.of(Words.quoted(name), advice));
    }
    return shadow.getDepth() == null
        || (shadow.getTime() == null
            ? checkDepth(shape.get(), shadow.getDepth())
            : checkCourse(shape.get(), shadow));
  }

  private boolean checkCourse(Shape shape, Shadow shadow) {
    if (shape != Shape.HORIZONTAL && shape != Shape.VERTICAL) {
      return refuse(shadow.getShape(), Codes.CONFLICT, MovingBandText.ONLY_BANDS_MOVE.of());
    }
    double before = value(shadow.getTime());
    for (ShadowStop stop : shadow.getStops()) {
      if (value(stop.getTime()) <= before) {
        return refuse(
            stop.getTime(), Codes.RANGE, MovingBandText.TIMES_OUT_OF_ORDER.of(before / 3600));
      }
      before = value(stop.getTime());
    }
    return !shadow.getStops().isEmpty()
        || refuse(shadow, Codes.MISSING, MovingBandText.ONE_STOP.of());
  }

  private boolean checkDepth(Shape shape, Quantity depth) {
    if (!shape.hasDepth()) {
      return refuse(
          depth,
          Codes.CONFLICT,
          ModellingText.SHAPE_WITHOUT_DEPTH.of(
              shape.label(),
              Text.or(
                  ModellingReader.NAMED_SHAPES.stream()
                      .filter(Shape::hasDepth)
                      .map(Shape::label)
                      .toList())));
    }
    if (value(depth) < 0.001) {
      return refuse(depth, Codes.RANGE, MovingBandText.STANDING_WITHOUT_DEPTH.of());
    }
    double room =
        switch (shape) {
          case HORIZONTAL -> height();
          case VERTICAL -> width();
          default -> Math.min(width(), height());
        };
    return value(depth) < room - NEAR
        || refuse(depth, Codes.RANGE, ModellingText.SHADOW_TOO_DEEP.of(1000 * room));
  }

  private boolean checkPolygon(Shadow shadow) {
    Optional<Text> flaw = PolygonCheck.flaw(ModellingReader.corners(shadow));
    if (flaw.isPresent()) {
      return refuse(shadow, Codes.GEOMETRY, flaw.get());
    }
    return !ModellingReader.shadow(shadow).on(width(), height()).outlines().isEmpty()
        || refuse(shadow, Codes.GEOMETRY, ModellingText.POLYGON_MISSES_GLASS.of(width(), height()));
  }

  private boolean refuse(EObject element, String code, Text message) {
    findings.error(Place.of(element), code, message);
    return false;
  }

  private double width() {
    return WindowReader.size(check).x();
  }

  private double height() {
    return WindowReader.size(check).y();
  }
}
