package org.panetherm.stress.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures along an outline, in m from the start of its first side. */
public final class Perimeter {
  /** In m: how closely arcs are followed. */
  private static final double ARC = 1e-5;

  private final Polygon polygon;
  private final double[] places;
  private final List<Double> sideStarts = new ArrayList<>();

  public Perimeter(Outline outline) {
    polygon = outline.flattened(ARC);
    places = new double[polygon.corners().size() + 1];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + polygon.corner(i - 1).distance(polygon.corner(i));
    }
    for (int side = 0, first = 0; side < outline.sides().size(); side++) {
      sideStarts.add(places[first]);
      first += outline.points(side, ARC).size();
    }
  }

  public double length() {
    return places[places.length - 1];
  }

  public List<Double> sideStarts() {
    return List.copyOf(sideStarts);
  }

  /** Where it comes nearest to a point. */
  public double nearest(Point point) {
    double least = Double.POSITIVE_INFINITY;
    double place = 0;
    for (int i = 0; i + 1 < places.length; i++) {
      Point from = polygon.corner(i);
      Point to = polygon.corner(i + 1);
      double length = places[i + 1] - places[i];
      double ahead =
          ((point.x() - from.x()) * (to.x() - from.x())
                  + (point.y() - from.y()) * (to.y() - from.y()))
              / length;
      ahead = Math.max(0, Math.min(length, ahead));
      double distance = from.towards(to, ahead / length).distance(point);
      if (distance < least) {
        least = distance;
        place = places[i] + ahead;
      }
    }
    return place;
  }

  public Point at(double place) {
    int found = Arrays.binarySearch(places, place);
    int i = Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
    return polygon
        .corner(i)
        .towards(polygon.corner(i + 1), (place - places[i]) / (places[i + 1] - places[i]));
  }
}
