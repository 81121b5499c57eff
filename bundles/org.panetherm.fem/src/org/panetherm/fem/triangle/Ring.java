package org.panetherm.fem.triangle;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;

/**
 * A closed line of straight pieces that runs anticlockwise. A curve is many short pieces. A place
 * on it is its distance from the first point, and counts on past the end.
 */
public final class Ring {
  /** In radians. A point that turns the line by less belongs to a curve. */
  private static final double LEAST_CORNER = Math.toRadians(2.5);

  private final Coordinate[] points;
  private final double[] places;

  public Ring(List<Coordinate> points) {
    this.points = points.toArray(Coordinate[]::new);
    places = new double[points.size() + 1];
    for (int i = 0; i < size(); i++) {
      places[i + 1] = places[i] + point(i).distance(point(i + 1));
    }
  }

  public int size() {
    return points.length;
  }

  public Coordinate point(int index) {
    return points[Math.floorMod(index, size())];
  }

  public double length() {
    return places[size()];
  }

  public double place(int index) {
    return places[Math.floorMod(index, size())] + Math.floorDiv(index, size()) * length();
  }

  /** The piece that a place lies on. */
  public int pieceAt(double place) {
    int found = Arrays.binarySearch(places, wrapped(place));
    return Math.min(found >= 0 ? found : -found - 2, size() - 1);
  }

  public Coordinate at(double place) {
    int piece = pieceAt(place);
    double share = (wrapped(place) - places[piece]) / (places[piece + 1] - places[piece]);
    return new LineSegment(point(piece), point(piece + 1)).pointAlong(share);
  }

  double wrapped(double place) {
    return place - Math.floor(place / length()) * length();
  }

  /** Of the piece that starts at a point, with a length of 1. */
  Coordinate direction(int piece) {
    Coordinate from = point(piece);
    Coordinate to = point(piece + 1);
    double length = from.distance(to);
    return new Coordinate((to.x - from.x) / length, (to.y - from.y) / length);
  }

  /** At a point, in radians; positive at an outer corner. */
  public double turn(int index) {
    Coordinate a = direction(index - 1);
    Coordinate b = direction(index);
    return Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
  }

  public boolean isCorner(int index) {
    return Math.abs(turn(index)) > LEAST_CORNER;
  }

  /** Of the curve through a point: negative where it bends inward, and infinite at a corner. */
  public double radius(int index) {
    double piece = Math.min(place(index) - place(index - 1), place(index + 1) - place(index));
    return isCorner(index) ? Double.POSITIVE_INFINITY : piece / turn(index);
  }

  LinearRing geometry() {
    Coordinate[] closed = Arrays.copyOf(points, size() + 1);
    closed[size()] = points[0];
    return new GeometryFactory().createLinearRing(closed);
  }
}
