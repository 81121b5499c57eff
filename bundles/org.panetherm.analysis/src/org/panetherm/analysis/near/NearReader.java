package org.panetherm.analysis.near;

import static org.panetherm.dsl.Properties.value;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.analysis.glazing.GlazingReader;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.dsl.Words;
import org.panetherm.glazing.optics.Broadband;
import org.panetherm.glazing.optics.Shares;
import org.panetherm.model.assembly.Applied;
import org.panetherm.model.assembly.Backing;
import org.panetherm.model.assembly.BandExtent;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.assembly.Covering;
import org.panetherm.model.assembly.Extent;
import org.panetherm.model.assembly.GlassEdge;
import org.panetherm.model.assembly.Hanging;
import org.panetherm.model.assembly.Heater;
import org.panetherm.model.assembly.Nearby;
import org.panetherm.model.assembly.PolygonExtent;
import org.panetherm.model.assembly.Rack;
import org.panetherm.model.assembly.RectangleExtent;
import org.panetherm.model.assembly.SecondGlazing;
import org.panetherm.model.assembly.Spaced;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.near.Neighbour;
import org.panetherm.stress.near.Neighbour.Side;
import org.panetherm.stress.near.Spacing;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.shadow.Shadow.Shape;

/** Reads the valid things near a glass of this size, in m. */
public record NearReader(double width, double height) {
  /** In m. */
  static final double NEAR = 1e-9;

  /** Of cloth, wood and paint. */
  private static final double SHEET_EMISSIVITY = 0.9;

  public static String keyword(Nearby thing) {
    return Words.keyword(thing.eClass());
  }

  /** Tells whether there is outdoor air on both sides of the glass. */
  public static boolean standsInTheOpen(Check check) {
    return check.isBuildingStage()
        || check.getWindow() != null
            && check.getWindow().getNearby().stream().anyMatch(Rack.class::isInstance);
  }

  public Neighbour read(Nearby thing) {
    String label = keyword(thing);
    Optional<Shadow> extent = Optional.ofNullable(thing.getExtent()).flatMap(this::shape);
    if (thing instanceof Applied applied) {
      return new Neighbour.Film(
          label,
          extent,
          (int) value(applied.getPosition()),
          optics(applied),
          PartReader.optional(applied.getEmissivity()));
    }
    if (thing instanceof Hanging hanging) {
      return new Neighbour.Sheet(
          label,
          extent,
          side(hanging),
          spacing(hanging),
          optics(hanging),
          value(hanging.getEmissivity(), SHEET_EMISSIVITY),
          0);
    }
    if (thing instanceof Backing backing) {
      return new Neighbour.Sheet(
          label,
          extent,
          Side.INSIDE,
          spacing(backing),
          optics(backing),
          value(backing.getEmissivity(), SHEET_EMISSIVITY),
          value(backing.getThickness()) / value(backing.getConductivity()));
    }
    if (thing instanceof SecondGlazing second) {
      return new Neighbour.Leaf(
          label, extent, side(second), spacing(second), GlazingReader.read(second.getGlazing()));
    }
    if (thing instanceof Heater heater) {
      return heater.getFlux() != null
          ? new Neighbour.Heater(label, extent, value(heater.getFlux()))
          : new Neighbour.AirStream(
              "air stream",
              extent,
              value(heater.getStream()),
              PartReader.optional(heater.getCoefficient()));
    }
    Rack rack = (Rack) thing;
    return new Neighbour.Rack((int) value(rack.getUnits()), spacing(rack));
  }

  static Broadband optics(Covering covering) {
    boolean alike = covering.getReflectance() != null;
    return new Broadband(
        new Shares(
            value(covering.getTransmittance(), 0),
            value(alike ? covering.getReflectance() : covering.getFrontReflectance()),
            value(alike ? covering.getReflectance() : covering.getBackReflectance())),
        Optional.empty());
  }

  private static Side side(Spaced thing) {
    return Side.valueOf(thing.getSide().name());
  }

  private static Spacing spacing(Spaced thing) {
    return new Spacing(value(thing.getDistance(), 0), value(thing.getOpenings(), 0));
  }

  /** Empty for a band over the whole glass. */
  Optional<Shadow> shape(Extent extent) {
    if (extent instanceof BandExtent band) {
      double depth = value(band.getDepth());
      return depth > across(band) - NEAR
          ? Optional.empty()
          : Optional.of(
              new Shadow(
                  isLevel(band) ? Shape.HORIZONTAL : Shape.VERTICAL,
                  OptionalDouble.of(depth),
                  band.getEdge() == GlassEdge.RIGHT,
                  band.getEdge() == GlassEdge.BOTTOM,
                  List.of()));
    }
    return Optional.of(
        new Shadow(Shape.POLYGON, OptionalDouble.empty(), false, false, corners(extent)));
  }

  /** The size of the glass in the direction of a band's depth. */
  double across(BandExtent band) {
    return isLevel(band) ? height : width;
  }

  private static boolean isLevel(BandExtent band) {
    return band.getEdge() == GlassEdge.TOP || band.getEdge() == GlassEdge.BOTTOM;
  }

  /** Of a rectangle or a polygon. */
  static List<Point> corners(Extent extent) {
    if (extent instanceof RectangleExtent rectangle) {
      double x = value(rectangle.getX());
      double y = value(rectangle.getY());
      return Polygon.rectangle(
              x, y, x + value(rectangle.getWidth()), y + value(rectangle.getHeight()))
          .corners();
    }
    return ((PolygonExtent) extent)
        .getCorners().stream()
            .map(corner -> new Point(value(corner.getX()), value(corner.getY())))
            .toList();
  }
}
