package org.panetherm.stress.shadow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/** Areas of JTS, made from our polygons and turned back into them. */
final class Areas {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** In m: how closely an arc is followed. */
  private static final double ARC = 0.0005;

  private Areas() {}

  static Geometry of(Polygon outline) {
    return FACTORY.createPolygon(
        IntStream.rangeClosed(0, outline.corners().size())
            .mapToObj(i -> new Coordinate(outline.corner(i).x(), outline.corner(i).y()))
            .toArray(Coordinate[]::new));
  }

  static Geometry of(Outline outline) {
    return DouglasPeuckerSimplifier.simplify(of(outline.flattened(ARC)), ARC);
  }

  /** With sharp corners. */
  static Geometry grown(Geometry area, double distance) {
    return distance == 0
        ? area
        : BufferOp.bufferOp(
            area,
            distance,
            new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10));
  }

  static Geometry both(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.INTERSECTION);
  }

  static Geometry either(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.UNION);
  }

  static Geometry without(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.DIFFERENCE);
  }

  /** Where areas only touch, the lines and points are dropped. */
  private static Geometry overlay(Geometry one, Geometry other, int operation) {
    return FACTORY.createMultiPolygon(parts(OverlayNGRobust.overlay(one, other, operation)));
  }

  static org.locationtech.jts.geom.Polygon[] parts(Geometry area) {
    List<?> parts = PolygonExtracter.getPolygons(area);
    return parts.stream()
        .map(org.locationtech.jts.geom.Polygon.class::cast)
        .filter(part -> !part.isEmpty())
        .toArray(org.locationtech.jts.geom.Polygon[]::new);
  }

  /** The corners of a ring, each once. */
  static List<Point> corners(Geometry ring) {
    return Arrays.stream(ring.getCoordinates()).skip(1).map(at -> new Point(at.x, at.y)).toList();
  }

  /** Outlines that do not overlap. A part with a hole is cut in two through it. */
  static List<Polygon> outlines(Geometry area) {
    List<Polygon> outlines = new ArrayList<>();
    for (var part : parts(area)) {
      Envelope hole =
          IntStream.range(0, part.getNumInteriorRing())
              .mapToObj(i -> part.getInteriorRingN(i).getEnvelopeInternal())
              .filter(box -> box.minExtent() > 1e-6)
              .findFirst()
              .orElse(null);
      if (hole == null) {
        outlines.add(new Polygon(corners(part.getExteriorRing())));
        continue;
      }
      Envelope box = part.getEnvelopeInternal();
      for (double end : new double[] {box.getMinX() - 1, box.getMaxX() + 1}) {
        var half = new Envelope(end, hole.centre().x, box.getMinY() - 1, box.getMaxY() + 1);
        outlines.addAll(outlines(both(part, FACTORY.toGeometry(half))));
      }
    }
    return outlines;
  }
}
