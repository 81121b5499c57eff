package org.panetherm.fem.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * A ring moved inward, with mitred corners, and which place of it belongs to which place of the
 * outer ring.
 *
 * <p>Along a side a place moves at right angles. Near a corner these paths fan out into the mitre,
 * so that none cross. Pieces that shrink to nothing on the way, such as those of a small rounded
 * corner, are dropped in the order in which they vanish. A ring that would fall apart has no
 * offset.
 */
final class Offset {
  /** A fan reaches this many times as far along the inner ring as its corner has moved along it. */
  private static final double FAN = 2;

  private static final double TINY = 1e-7;

  final Ring inner;

  /** The places on the outer ring that belong to the inner ring's corners. */
  final List<Double> corners = new ArrayList<>();

  private final Ring outer;
  private final TreeMap<Double, Double> inward = new TreeMap<>();
  private final TreeMap<Double, Double> outward = new TreeMap<>();

  /** The inner ring's piece k lies beside the outer ring's piece {@code kept[k]}. */
  private Offset(Ring outer, Ring inner, int[] kept) {
    this.outer = outer;
    this.inner = inner;
    List<double[]> fans = new ArrayList<>();
    for (int k = 0; k < kept.length; k++) {
      if (inner.isCorner(k)) {
        double corner = origin(kept, k);
        double before = corner - foot(kept, inner.place(k), k - 1);
        double after = foot(kept, inner.place(k), k) - corner;
        double reach = inner.turn(k) > 0 ? FAN : FAN + 1;
        fans.add(new double[] {inner.place(k), reach * Math.abs(before), reach * Math.abs(after)});
        corners.add(outer.wrapped(corner));
        tie(corner, inner.place(k));
      }
    }
    for (double[] fan : fans) {
      for (double end : new double[] {fan[0] - fan[1], fan[0] + fan[2]}) {
        if (isClear(end, fans)) {
          tie(foot(kept, inner.wrapped(end), inner.pieceAt(end)), inner.wrapped(end));
        }
      }
    }
    for (int k = 0; k < kept.length; k++) {
      if (!inner.isCorner(k) && isClear(inner.place(k), fans)) {
        tie(origin(kept, k), inner.place(k));
      }
    }
  }

  static Optional<Offset> of(Ring outer, double depth) {
    List<Integer> kept = new ArrayList<>(IntStream.range(0, outer.size()).boxed().toList());
    List<Double> vanishing = new ArrayList<>();
    kept.forEach(k -> vanishing.add(vanishing(outer, kept, k, depth)));
    while (true) {
      int first = vanishing.indexOf(vanishing.stream().min(Double::compare).orElseThrow());
      if (vanishing.get(first) > 1) {
        break;
      }
      kept.remove(first);
      vanishing.remove(first);
      if (kept.size() < 3 || turn(outer, at(kept, first - 1), at(kept, first)) > Math.PI - 1e-3) {
        return Optional.empty();
      }
      for (int k : new int[] {first - 1, first}) {
        vanishing.set(Math.floorMod(k, kept.size()), vanishing(outer, kept, k, depth));
      }
    }
    var inner =
        new Ring(
            IntStream.range(0, kept.size()).mapToObj(k -> meeting(outer, kept, k, depth)).toList());
    LinearRing line = inner.geometry();
    return Area.ofRingSigned(line.getCoordinates()) < 0
            && line.isSimple()
            && IndexedFacetDistance.distance(line, outer.geometry()) > 0.98 * depth
        ? Optional.of(new Offset(outer, inner, kept.stream().mapToInt(k -> k).toArray()))
        : Optional.empty();
  }

  private static int at(List<Integer> kept, int k) {
    return kept.get(Math.floorMod(k, kept.size()));
  }

  /** From one piece to a later one. */
  private static double turn(Ring ring, int from, int to) {
    return IntStream.rangeClosed(1, Math.floorMod(to - from, ring.size()))
        .mapToDouble(i -> ring.turn(from + i))
        .sum();
  }

  /** At which share of the depth a piece has no length left; above 1 if it stays. */
  private static double vanishing(Ring ring, List<Integer> kept, int k, double depth) {
    Coordinate along = ring.direction(at(kept, k));
    double[] lengths = new double[2];
    for (int moved = 0; moved < 2; moved++) {
      Coordinate from = meeting(ring, kept, k, moved * depth);
      Coordinate to = meeting(ring, kept, k + 1, moved * depth);
      lengths[moved] = (to.x - from.x) * along.x + (to.y - from.y) * along.y;
    }
    return lengths[1] > TINY
        ? 2
        : Math.min(1, lengths[0] / Math.max(lengths[0] - lengths[1], TINY));
  }

  /** Where the moved lines of a piece and of the one before it cross. */
  private static Coordinate meeting(Ring ring, List<Integer> kept, int k, double depth) {
    Coordinate a = ring.direction(at(kept, k - 1));
    Coordinate b = ring.direction(at(kept, k));
    Coordinate onA = ring.point(at(kept, k - 1) + 1);
    Coordinate onB = ring.point(at(kept, k));
    double x = onB.x - depth * b.y;
    double y = onB.y + depth * b.x;
    double cross = a.x * b.y - a.y * b.x;
    double along =
        Math.abs(cross) < 1e-9 ? 0 : (depth - a.x * (y - onA.y) + a.y * (x - onA.x)) / cross;
    return new Coordinate(x + along * b.x, y + along * b.y);
  }

  /**
   * The outer place of an inner point: the sharp one of the points that ran into it, or their mean.
   */
  private double origin(int[] kept, int k) {
    double sum = 0;
    double turns = 0;
    int sharpest = kept[k];
    int before = k == 0 ? kept[kept.length - 1] - outer.size() : kept[k - 1];
    for (int i = before + 1; i <= kept[k]; i++) {
      double turn = Math.abs(outer.turn(i));
      sum += turn * outer.place(i);
      turns += turn;
      sharpest = turn > Math.abs(outer.turn(sharpest)) ? i : sharpest;
    }
    return Math.abs(outer.turn(sharpest)) >= 0.6 * turns ? outer.place(sharpest) : sum / turns;
  }

  /** The outer place at right angles from an inner place on a piece, which may be piece -1. */
  private double foot(int[] kept, double place, int k) {
    int piece = k < 0 ? kept[kept.length - 1] - outer.size() : kept[k];
    Coordinate along = outer.direction(piece);
    Coordinate point = inner.at(place);
    Coordinate start = outer.point(piece);
    return outer.place(piece) + (point.x - start.x) * along.x + (point.y - start.y) * along.y;
  }

  private boolean isClear(double place, List<double[]> fans) {
    return fans.stream()
        .allMatch(
            fan ->
                inner.wrapped(fan[0] - place) > fan[1] - TINY
                    && inner.wrapped(place - fan[0]) > fan[2] - TINY);
  }

  /**
   * Ties two places together, also a round before and after, unless that would cross another tie.
   */
  private void tie(double outerPlace, double innerPlace) {
    Map.Entry<Double, Double> lower = inward.floorEntry(outerPlace + TINY);
    Map.Entry<Double, Double> higher = inward.ceilingEntry(outerPlace - TINY);
    if (lower == null
        || lower.getValue() < innerPlace - TINY && higher.getValue() > innerPlace + TINY) {
      for (int round = -3; round <= 3; round++) {
        inward.put(outerPlace + round * outer.length(), innerPlace + round * inner.length());
        outward.put(innerPlace + round * inner.length(), outerPlace + round * outer.length());
      }
    }
  }

  double innerPlace(double outerPlace) {
    return between(inward, outerPlace);
  }

  double outerPlace(double innerPlace) {
    return between(outward, innerPlace);
  }

  private static double between(TreeMap<Double, Double> ties, double place) {
    Map.Entry<Double, Double> from = ties.floorEntry(place);
    Map.Entry<Double, Double> to = ties.higherEntry(place);
    return from.getValue()
        + (to.getValue() - from.getValue())
            * (place - from.getKey())
            / (to.getKey() - from.getKey());
  }
}
