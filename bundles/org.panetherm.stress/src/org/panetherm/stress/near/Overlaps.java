package org.panetherm.stress.near;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.stress.Window;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.shadow.Shade;

/**
 * Finds which extents share some area. The pane is cut into upright strips in which no sides end or
 * cross, so the middle line of a strip meets every part of it.
 */
final class Overlaps {
  /** In m. A narrower sliver has no area. */
  private static final double THIN = 1e-6;

  private record Side(int extent, Point from, Point to) {
    boolean spans(double x) {
      return from.x() < x != to.x() < x;
    }

    double slope() {
      return (to.y() - from.y()) / (to.x() - from.x());
    }

    double heightAt(double x) {
      return from.y() + slope() * (x - from.x());
    }

    /** The x at which two sides cross, if they do. */
    DoubleStream crossing(Side other) {
      double x = from.x() + (other.heightAt(from.x()) - from.y()) / (slope() - other.slope());
      return spans(x) && other.spans(x) ? DoubleStream.of(x) : DoubleStream.empty();
    }
  }

  private Overlaps() {}

  /** The combinations that occur on a window's glass, where bit i stands for lying in extent i. */
  static Set<Integer> of(List<Shade> extents, Window window) {
    if (extents.isEmpty()) {
      return Set.of(0);
    }
    double width = window.width();
    double height = window.height();
    List<Side> sides = new ArrayList<>();
    // The glass counts as one more extent.
    Polygon glass = window.contour().outline().flattened(1e-4);
    for (int k = 0; k < glass.corners().size(); k++) {
      sides.add(new Side(extents.size(), glass.corner(k), glass.corner(k + 1)));
    }
    int onGlass = 1 << extents.size();
    for (int i = 0; i < extents.size(); i++) {
      for (var outline : extents.get(i).outlines()) {
        for (int k = 0; k < outline.corners().size(); k++) {
          sides.add(new Side(i, outline.corner(k), outline.corner(k + 1)));
        }
      }
    }
    DoubleStream cuts =
        DoubleStream.concat(
            sides.stream().mapToDouble(side -> side.from.x()),
            sides.stream()
                .skip(glass.corners().size())
                .flatMapToDouble(side -> sides.stream().flatMapToDouble(side::crossing)));
    Set<Integer> found = new HashSet<>();
    for (double x : middles(cuts, width)) {
      List<Side> met = sides.stream().filter(side -> side.spans(x)).toList();
      for (double y : middles(met.stream().mapToDouble(side -> side.heightAt(x)), height)) {
        // A point lies in an outline if an odd number of its sides pass below.
        found.add(
            met.stream()
                .filter(side -> side.heightAt(x) < y)
                .mapToInt(side -> 1 << side.extent)
                .reduce(0, (a, b) -> a ^ b));
      }
    }
    return found.stream()
        .filter(bits -> bits >= onGlass)
        .map(bits -> bits - onGlass)
        .collect(Collectors.toSet());
  }

  private static double[] middles(DoubleStream cuts, double length) {
    double[] at = DoubleStream.concat(DoubleStream.of(0, length), cuts).sorted().toArray();
    return IntStream.range(1, at.length)
        .filter(i -> at[i] - at[i - 1] > THIN)
        .mapToDouble(i -> (at[i - 1] + at[i]) / 2)
        .toArray();
  }
}
