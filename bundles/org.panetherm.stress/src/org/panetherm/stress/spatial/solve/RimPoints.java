package org.panetherm.stress.spatial.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.load.WindowInputs;

/** Finds where the temperature of zone 1 or 4 is read. */
final class RimPoints {
  private RimPoints() {}

  /**
   * The middle of the longest stretch of one side that lies wholly in a zone of {@link
   * WindowInputs}.
   */
  static Optional<Point> typicalPoint(Shade shade, int zone) {
    Polygon glass = Polygon.rectangle(0, 0, shade.width(), shade.height());
    List<Point> stops =
        Stream.concat(glass.corners().stream(), shade.crossings().stream()).toList();
    Point best = null;
    double longest = 1e-6;
    for (int side = 0; side < 4; side++) {
      int along = side % 2;
      double level = glass.corner(side).along(1 - along);
      List<Point> onSide =
          stops.stream()
              .filter(stop -> Math.abs(stop.along(1 - along) - level) < 1e-7)
              .sorted(Comparator.comparingDouble(stop -> stop.along(along)))
              .toList();
      for (int i = 1; i < onSide.size(); i++) {
        Point middle = onSide.get(i - 1).towards(onSide.get(i), 0.5);
        double length = onSide.get(i - 1).distance(onSide.get(i));
        if (length > longest && shade.covers(middle) == (zone == WindowInputs.SHADED)) {
          best = middle;
          longest = length;
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
