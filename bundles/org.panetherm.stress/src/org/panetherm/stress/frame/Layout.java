package org.panetherm.stress.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;

/**
 * Cuts a section exactly into patches: first into strips, at every u where sides end or meet, and
 * then each strip along the sides that cross it.
 */
final class Layout {
  /** In m: how far the glazing and the air reach beyond the frame. */
  private static final double FAR = 1000;

  private final List<Patch> patches = new ArrayList<>();
  private final Map<Patch, List<Patch>> neighbours = new IdentityHashMap<>();
  private final List<Side> sides = new ArrayList<>();
  private final List<Polygon> outlines;
  private final double thickness;

  /** What is empty of these is a slit. */
  private final List<Polygon> narrowSpaces;

  private final List<Side> surfaces;
  private final Patch outdoor;
  private final Patch room;

  Layout(List<Polygon> outlines, double thickness, List<Polygon> narrowSpaces) {
    this.narrowSpaces = narrowSpaces;
    this.outlines = outlines;
    this.thickness = thickness;
    for (Polygon outline : outlines) {
      sides.addAll(Side.of(outline));
    }
    sides.addAll(Side.of(Polygon.rectangle(0, 0, FAR, thickness)));
    surfaces = List.copyOf(sides);
    narrowSpaces.forEach(space -> sides.addAll(Side.of(space)));
    NavigableSet<Double> cuts = cuts();
    sides.addAll(Side.of(Polygon.rectangle(cuts.first(), -FAR, FAR, FAR)));
    List<Patch> before = List.of();
    for (double start : cuts.headSet(cuts.last())) {
      List<Patch> strip = strip(start, cuts.higher(start));
      for (Patch patch : strip) {
        add(patch, before);
      }
      for (int i = 1; i < strip.size(); i++) {
        join(strip.get(i - 1), strip.get(i));
      }
      before = strip;
    }
    outdoor = before.get(0);
    room = before.get(before.size() - 1);
  }

  Layout with(List<Polygon> spaces) {
    return new Layout(outlines, thickness, spaces);
  }

  Layout unmarked() {
    return narrowSpaces.isEmpty() ? this : with(List.of());
  }

  /** The sides of the pieces and of the glazing. */
  List<Side> surfaces() {
    return surfaces;
  }

  private NavigableSet<Double> cuts() {
    NavigableSet<Double> cuts = new TreeSet<>();
    for (Side side : sides) {
      cuts.add(side.from().x());
      if (side.isSlanted()) {
        sides.forEach(
            other -> side.meeting(other).ifPresent(point -> cuts.add(Section.rounded(point.x()))));
      }
    }
    return cuts;
  }

  private List<Patch> strip(double start, double end) {
    double middle = (start + end) / 2;
    TreeMap<Double, Side> crossing = new TreeMap<>();
    for (Side side : sides) {
      if (side.spans(middle)) {
        crossing.put(
            side.zAt(middle),
            new Side(new Point(start, side.zAt(start)), new Point(end, side.zAt(end))));
      }
    }
    List<Patch> strip = new ArrayList<>();
    for (double front : crossing.headMap(crossing.lastKey()).keySet()) {
      double back = crossing.higherKey(front);
      if (back - front > Side.TOLERANCE) {
        double z = (front + back) / 2;
        List<Integer> pieces = piecesAt(middle, z);
        boolean glazing = middle > 0 && z > 0 && z < thickness;
        strip.add(
            new Patch(
                crossing.get(front),
                crossing.get(back),
                pieces,
                glazing,
                pieces.isEmpty() && !glazing && isNarrow(middle, z)));
      }
    }
    return strip;
  }

  /** Rounding can leave a sliver between a space and the steep side that it follows. */
  private boolean isNarrow(double u, double z) {
    return narrowSpaces.stream()
        .anyMatch(
            space ->
                space.contains(u, z)
                    || space.contains(u - Side.TOLERANCE / 4, z)
                    || space.contains(u + Side.TOLERANCE / 4, z));
  }

  private List<Integer> piecesAt(double u, double z) {
    List<Integer> pieces = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      if (outlines.get(i).contains(u, z)) {
        pieces.add(i);
      }
    }
    return pieces;
  }

  private void add(Patch patch, List<Patch> stripBefore) {
    patches.add(patch);
    neighbours.put(patch, new ArrayList<>());
    for (Patch earlier : stripBefore) {
      if (earlier.leadsTo(patch)) {
        join(earlier, patch);
      }
    }
  }

  private void join(Patch one, Patch other) {
    neighbours.get(one).add(other);
    neighbours.get(other).add(one);
  }

  List<Patch> patches() {
    return patches;
  }

  List<Patch> neighbours(Patch patch) {
    return neighbours.get(patch);
  }

  /** The air before the middle of the glazing. */
  Patch outdoor() {
    return outdoor;
  }

  /** The air behind the middle of the glazing. */
  Patch room() {
    return room;
  }

  /**
   * All that can be reached from a patch through those that pass the test. The order is fixed, so
   * that sums over it round alike in every run.
   */
  Set<Patch> flood(Patch start, Predicate<Patch> open) {
    Set<Patch> reached = new LinkedHashSet<>();
    reached.add(start);
    Deque<Patch> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      for (Patch next : neighbours.get(waiting.remove())) {
        if (open.test(next) && reached.add(next)) {
          waiting.add(next);
        }
      }
    }
    return reached;
  }

  /** The connected sets of the patches that pass the test, from the wall inward. */
  List<Set<Patch>> regions(Predicate<Patch> member) {
    List<Set<Patch>> regions = new ArrayList<>();
    Set<Patch> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Patch patch : patches) {
      if (member.test(patch) && !seen.contains(patch)) {
        Set<Patch> region = flood(patch, member);
        regions.add(region);
        seen.addAll(region);
      }
    }
    return regions;
  }
}
