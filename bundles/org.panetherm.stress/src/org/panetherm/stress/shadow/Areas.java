package org.panetherm.stress.shadow;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.panetherm.stress.geometry.Polygon;

/** Between our polygons and those of JTS. */
final class Areas {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Areas() {}

  static Geometry of(Polygon outline) {
    return FACTORY.createPolygon(
        IntStream.rangeClosed(0, outline.corners().size())
            .mapToObj(i -> new Coordinate(outline.corner(i).x(), outline.corner(i).y()))
            .toArray(Coordinate[]::new));
  }
}
