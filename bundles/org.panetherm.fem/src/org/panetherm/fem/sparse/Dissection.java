package org.panetherm.fem.sparse;

import java.util.Arrays;
import java.util.List;

/**
 * Orders unknowns by nested dissection. Each step cuts the set with the plane, normal to an axis,
 * that meets the fewest unknowns for the sizes of the two sides. The unknowns of a cut come before
 * those of its sides, and are eliminated after them.
 */
final class Dissection {
  private static final int LEAF_SIZE = 24;

  /**
   * The unknowns at the positions from {@code start} up to {@code end}, and the sides that they
   * part.
   */
  record Cut(int start, int end, List<Cut> sides) {}

  /** The unknown at each position. */
  final int[] order;

  final Cut root;

  /** By axis and unknown: the number of its coordinate among the distinct ones. */
  private final int[][] level;

  /** By axis and unknown: the lowest level among its neighbours. */
  private final int[][] reach;

  private int placed;

  Dissection(SparseMatrix matrix, double[][] coordinates) {
    level = new int[coordinates.length][];
    reach = new int[coordinates.length][];
    for (int axis = 0; axis < coordinates.length; axis++) {
      level[axis] = levels(coordinates[axis]);
      reach[axis] = reaches(matrix, level[axis]);
    }
    order = new int[matrix.size()];
    int[] all = new int[matrix.size()];
    Arrays.setAll(all, i -> i);
    root = dissect(all);
  }

  private static int[] levels(double[] coordinates) {
    double[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    int distinct = 0;
    for (double value : sorted) {
      if (distinct == 0 || value != sorted[distinct - 1]) {
        sorted[distinct++] = value + 0.0;
      }
    }
    int[] levels = new int[coordinates.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] =
          Arrays.binarySearch(sorted, 0, distinct, coordinates[i] + 0.0); // -0.0 becomes 0.0
    }
    return levels;
  }

  private static int[] reaches(SparseMatrix matrix, int[] levels) {
    int[] lowest = levels.clone();
    for (int row = 0; row < lowest.length; row++) {
      for (int at = matrix.rowStart[row]; at < matrix.rowStart[row + 1]; at++) {
        lowest[row] = Math.min(lowest[row], levels[matrix.columns[at]]);
      }
    }
    return lowest;
  }

  private record Plane(int axis, int level, double cost) {}

  private Cut dissect(int[] unknowns) {
    Plane best = new Plane(0, 0, Double.POSITIVE_INFINITY);
    for (int axis = 0; axis < level.length && unknowns.length > LEAF_SIZE; axis++) {
      best = bestPlane(unknowns, axis, best);
    }
    int start = placed;
    int[] below = new int[unknowns.length];
    int[] above = new int[unknowns.length];
    int belowCount = 0;
    int aboveCount = 0;
    boolean leaf = Double.isInfinite(best.cost);
    for (int unknown : unknowns) {
      if (!leaf && level[best.axis][unknown] < best.level) {
        below[belowCount++] = unknown;
      } else if (!leaf && reach[best.axis][unknown] >= best.level) {
        above[aboveCount++] = unknown;
      } else {
        order[placed++] = unknown;
      }
    }
    int end = placed;
    return new Cut(
        start,
        end,
        leaf
            ? List.of()
            : List.of(
                dissect(Arrays.copyOf(below, belowCount)),
                dissect(Arrays.copyOf(above, aboveCount))));
  }

  private Plane bestPlane(int[] unknowns, int axis, Plane known) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int unknown : unknowns) {
      low = Math.min(low, level[axis][unknown]);
      high = Math.max(high, level[axis][unknown]);
    }
    int[] onLevel = new int[high - low + 1];
    int[] reaching = new int[high - low + 1];
    for (int unknown : unknowns) {
      onLevel[level[axis][unknown] - low]++;
      reaching[Math.max(0, reach[axis][unknown] - low)]++;
    }
    Plane best = known;
    int below = 0;
    int above = unknowns.length;
    for (int i = 1; i < onLevel.length; i++) {
      below += onLevel[i - 1];
      above -= reaching[i - 1];
      double cost = (unknowns.length - below - above + 1.0) / below / above;
      if (cost < best.cost) {
        best = new Plane(axis, low + i, cost);
      }
    }
    return best;
  }
}
