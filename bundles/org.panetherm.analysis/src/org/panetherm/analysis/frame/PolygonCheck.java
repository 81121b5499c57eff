package org.panetherm.analysis.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.analysis.check.ModellingText;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.text.Text;

/** Tells whether corners, as a user lists them, make a polygon. */
public final class PolygonCheck {
  /** In m. */
  private static final double NEAR = 1e-9;

  /** In m². */
  private static final double LEAST_AREA = 1e-12;

  private PolygonCheck() {}

  /** Returns what is wrong, as a sentence. A corner may be repeated at once, or close the list. */
  public static Optional<Text> flaw(List<Point> corners) {
    Polygon all = new Polygon(corners);
    int[] starts =
        IntStream.range(0, corners.size())
            .filter(i -> all.corner(i).distance(all.corner(i + 1)) > NEAR)
            .toArray();
    if (starts.length < 3) {
      return Optional.of(ModellingText.TOO_FEW_CORNERS.of());
    }
    for (int i = 0; i < starts.length; i++) {
      for (int j = i + 2; j < starts.length - (i == 0 ? 1 : 0); j++) {
        if (meet(
            all.corner(starts[i]),
            all.corner(starts[i] + 1),
            all.corner(starts[j]),
            all.corner(starts[j] + 1))) {
          return Optional.of(ModellingText.POLYGON_CROSSES_ITSELF.of(starts[i] + 1, starts[j] + 1));
        }
      }
    }
    return all.area() < LEAST_AREA
        ? Optional.of(ModellingText.POLYGON_WITHOUT_AREA.of())
        : Optional.empty();
  }

  private static boolean meet(Point a, Point b, Point c, Point d) {
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
        || liesOn(a, b, c)
        || liesOn(a, b, d)
        || liesOn(c, d, a)
        || liesOn(c, d, b);
  }

  private static boolean liesOn(Point from, Point to, Point point) {
    return side(from, to, point) == 0
        && Math.max(from.distance(point), to.distance(point)) < from.distance(to) + NEAR;
  }

  /** Returns 1 left of the line, -1 right of it, and 0 on it. */
  private static double side(Point from, Point to, Point point) {
    double cross =
        (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    return Math.abs(cross) < NEAR * from.distance(to) ? 0 : Math.signum(cross);
  }
}
