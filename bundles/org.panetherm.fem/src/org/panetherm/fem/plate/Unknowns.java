package org.panetherm.fem.plate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.panetherm.fem.mesh.Mesh;

/**
 * Numbers the displacements of the nine-node elements on a mesh. Those that a support holds get -1.
 */
final class Unknowns {
  /** By cell: x and y of its first node, then of its second, and so on. */
  final int[][] ofCell;

  /** By axis and unknown. */
  final double[][] coordinates;

  private final Mesh mesh;
  private final List<Support> supports;
  private int count;

  Unknowns(Mesh mesh, List<Support> supports) {
    this.mesh = mesh;
    this.supports = supports;
    ofCell = new int[mesh.cellCount()][2 * QuadraticElement.NODES];
    coordinates = new double[2][2 * QuadraticElement.NODES * mesh.cellCount()];
    // Two opposite corners name a node: the same twice, the ends of a side, or those of a diagonal.
    Map<Long, int[]> known = new HashMap<>();
    for (int cell = 0; cell < ofCell.length; cell++) {
      for (int node = 0; node < QuadraticElement.NODES; node++) {
        int i = node % 3;
        int j = node / 3;
        int first = mesh.nodes(cell)[i / 2 + 2 * (j / 2)];
        int second = mesh.nodes(cell)[(i + 1) / 2 + 2 * ((j + 1) / 2)];
        long key = (long) Math.min(first, second) * mesh.nodeCount() + Math.max(first, second);
        int[] pair = known.get(key);
        if (pair == null) {
          pair = number(cell, QuadraticElement.bilinear(i - 1, j - 1));
          known.put(key, pair);
        }
        System.arraycopy(pair, 0, ofCell[cell], 2 * node, 2);
      }
    }
    Arrays.setAll(coordinates, axis -> Arrays.copyOf(coordinates[axis], count));
  }

  int count() {
    return count;
  }

  private int[] number(int cell, double[] weights) {
    double[] at = {
      QuadraticElement.interpolate(mesh, cell, 0, weights),
      QuadraticElement.interpolate(mesh, cell, 1, weights)
    };
    int[] pair = new int[2];
    for (Support support : supports) {
      if (support.where().test(at)) {
        pair[support.axis()] = -1;
      }
    }
    for (int axis = 0; axis < 2; axis++) {
      if (pair[axis] == 0) {
        // Rounding keeps the nodes of one line on one level of the dissection.
        coordinates[0][count] = (float) at[0];
        coordinates[1][count] = (float) at[1];
        pair[axis] = count++;
      }
    }
    return pair;
  }
}
