package org.panetherm.analysis.exposure;

import static org.panetherm.analysis.glazing.PartReader.optional;
import static org.panetherm.dsl.Properties.value;

import org.eclipse.emf.ecore.EObject;
import org.panetherm.climate.sun.Plane;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.Findings;
import org.panetherm.dsl.validation.Place;
import org.panetherm.dsl.validation.Validator;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Balcony;
import org.panetherm.model.assembly.Building;
import org.panetherm.model.assembly.Obstruction;
import org.panetherm.model.assembly.Prism;
import org.panetherm.model.assembly.Quantity;
import org.panetherm.model.assembly.Skyline;
import org.panetherm.model.assembly.SolarModule;
import org.panetherm.model.assembly.Window;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Obstacle;

/** Turns balconies, buildings, prisms and horizons into records, and refuses unsound ones. */
public final class ObstacleReader implements Validator {
  private static final int MOST_POINTS = 360;

  @Override
  public void validate(EObject element, Findings findings) {
    if (element instanceof Obstruction given) {
      if (given.eContents().stream().filter(one -> !(one instanceof Quantity)).count()
          > MOST_POINTS) {
        findings.error(
            Place.of(given), Codes.GEOMETRY, PlacementText.TOO_MANY_POINTS.of(MOST_POINTS));
        return;
      }
      try {
        if (read(given) instanceof Obstacle.Prism prism && liesBehind(prism, tilt(given))) {
          findings.warning(Place.of(given), Codes.NO_EFFECT, PlacementText.PRISM_BEHIND.of());
        }
      } catch (CalculationException e) {
        findings.error(Place.of(given), Codes.GEOMETRY, e.text());
      }
    }
  }

  /** In degrees, of the glass on which it casts its shadow. */
  private static double tilt(Obstruction given) {
    Quantity tilt =
        given.eContainer() instanceof Window window
            ? window.getTilt()
            : ((SolarModule) given.eContainer()).getTilt();
    return value(tilt, Plane.VERTICAL);
  }

  private static boolean liesBehind(Obstacle.Prism prism, double tilt) {
    double slope = Math.toRadians(tilt);
    return prism.plan().corners().stream()
        .allMatch(at -> at.y() * Math.sin(slope) + prism.top() * Math.cos(slope) < 1e-9);
  }

  public static Obstacle read(Obstruction given) {
    if (given instanceof Balcony slab) {
      return new Obstacle.Balcony(
          value(slab.getDepth()),
          value(slab.getDistance(), 0),
          optional(slab.getWidth()),
          value(slab.getOffset(), 0),
          optional(slab.getParapet()));
    }
    if (given instanceof Building block) {
      return new Obstacle.Building(
          value(block.getDistance()),
          value(block.getHeight()),
          optional(block.getWidth()),
          value(block.getOffset(), 0),
          value(block.getDepth(), Obstacle.Building.USUAL_DEPTH));
    }
    if (given instanceof Prism prism) {
      return new Obstacle.Prism(
          new Polygon(
              prism.getCorners().stream()
                  .map(at -> new Point(value(at.getX()), value(at.getY())))
                  .toList()),
          value(prism.getBottom()),
          value(prism.getTop()));
    }
    var skyline = (Skyline) given;
    return skyline.getElevation() != null
        ? Obstacle.Horizon.level(value(skyline.getElevation()))
        : new Obstacle.Horizon(
            skyline.getMarks().stream()
                .map(
                    at ->
                        new Obstacle.Horizon.Mark(value(at.getAzimuth()), value(at.getElevation())))
                .toList());
  }
}
