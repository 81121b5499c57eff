package org.panetherm.analysis.input;

import static org.panetherm.dsl.Properties.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Words;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Shadow;
import org.panetherm.model.assembly.Size;
import org.panetherm.stress.shadow.Shadow.Shape;

/** Checks a check's shadows against its glass, and that a method heeds its modelling. */
record ModellingValidator(Check check, Findings findings) {
  /** In m. */
  private static final double NEAR = 1e-9;

  void checkShadows() {
    List<List<Object>> seen = new ArrayList<>();
    for (Shadow shadow : check.getShadows()) {
      if (ModellingReader.isCast(shadow)) {
        checkCast(shadow);
      } else if (shadow.getShape() == null ? checkPolygon(shadow) : checkShape(shadow)) {
        var read = ModellingReader.shadow(shadow);
        List<Object> identity = List.of(read.labelOn(width(), height()), read.corners());
        if (seen.contains(identity)) {
          findings.error(
              Place.of(shadow),
              Codes.REPEATED,
              "The shadow %s is listed twice. Keep one."
                  .formatted(Words.quoted(read.labelOn(width(), height()))));
        }
        seen.add(identity);
      }
    }
  }

  /** For a check without a 2D or 3D method. */
  void warnOfNoEffect() {
    warnOfNoEffect(Literals.CHECK__SHADOWS, "shadow");
    warnOfNoEffect(Literals.CHECK__ACCURACY, "accuracy");
    warnOfNoEffect(Literals.CHECK__HEAT_MODEL, "model");
  }

  private void warnOfNoEffect(EStructuralFeature feature, String keyword) {
    if (check.eIsSet(feature)) {
      findings.warning(
          feature.isMany() ? Place.of(check.getShadows().get(0)) : Place.of(check, feature),
          Codes.NO_EFFECT,
          "'%s' has no effect: only the 2D and 3D methods use it. Add one, as in 'method 3D steady', or remove it."
              .formatted(keyword));
    }
  }

  private void checkCast(Shadow shadow) {
    if (PlacementReader.projections(check).isEmpty()) {
      refuse(
          shadow,
          Codes.CONFLICT,
          "Nothing casts a shadow on this glass. 'shadow cast' needs a window with a 'reveal', an 'overhang' or a 'fin'. Add one, or name a shape such as 'horizontal'.");
    } else if (shadow.getDepth() != null || shadow.isMirrored() || shadow.isInverted()) {
      refuse(
          shadow,
          Codes.CONFLICT,
          "The shadow 'cast' follows the sun, and takes no depth, 'mirrored' or 'inverted'. Write 'cast' alone.");
    } else if (check.getShadows().stream()
        .takeWhile(one -> one != shadow)
        .anyMatch(ModellingReader::isCast)) {
      refuse(shadow, Codes.REPEATED, "The shadow 'cast' is listed twice. Keep one.");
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
      String advice =
          name.equals(Shape.POLYGON.label())
              ? "Write it without quotation marks, and with its corners."
              : Words.suggestion(name, known);
      return refuse(
          shadow.getShape(),
          Codes.UNKNOWN_NAME,
          "There is no shadow " + Words.quoted(name) + ". " + advice);
    }
    return shadow.getDepth() == null || checkDepth(shape.get(), shadow.getDepth());
  }

  private boolean checkDepth(Shape shape, Quantity depth) {
    if (!shape.hasDepth()) {
      return refuse(
          depth,
          Codes.CONFLICT,
          "The shadow '%s' has no depth. Remove it, or choose %s."
              .formatted(
                  shape.label(),
                  Words.either(
                      ModellingReader.NAMED_SHAPES.stream()
                          .filter(Shape::hasDepth)
                          .map(Shape::label)
                          .toList())));
    }
    double room =
        switch (shape) {
          case HORIZONTAL -> height();
          case VERTICAL -> width();
          default -> Math.min(width(), height());
        };
    return value(depth) < room - NEAR
        || refuse(
            depth,
            Codes.RANGE,
            "A shadow of this depth covers the whole glass. Write less than %s mm."
                .formatted(Words.number(1000 * room)));
  }

  private boolean checkPolygon(Shadow shadow) {
    Optional<String> flaw = Outlines.flaw(ModellingReader.corners(shadow));
    if (flaw.isPresent()) {
      return refuse(shadow, Codes.GEOMETRY, flaw.get());
    }
    return !ModellingReader.shadow(shadow).on(width(), height()).outlines().isEmpty()
        || refuse(
            shadow,
            Codes.GEOMETRY,
            "The polygon misses the glass, which reaches from 0 m x 0 m at the lower left to %s m x %s m."
                .formatted(Words.number(width()), Words.number(height())));
  }

  private boolean refuse(EObject element, String code, String message) {
    findings.error(Place.of(element), code, message);
    return false;
  }

  private double width() {
    return value(size().getWidth());
  }

  private Size size() {
    return check.getModule() == null ? check.getWindow().getSize() : check.getModule().getSize();
  }

  private double height() {
    return value(size().getHeight());
  }
}
