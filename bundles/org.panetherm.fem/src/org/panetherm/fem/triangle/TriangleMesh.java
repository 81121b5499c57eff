package org.panetherm.fem.triangle;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A plane mesh of {@link QuadraticTriangle}s. Its arrays must not be changed.
 *
 * @param cells by cell, its nodes
 * @param boundaries the outer edge, then each hole. Each is a closed row of nodes, in which corners
 *     and middles of sides take turns
 */
public record TriangleMesh(double[] x, double[] y, int[][] cells, List<int[]> boundaries) {
  public int nodeCount() {
    return x.length;
  }

  public Coordinate point(int node) {
    return new Coordinate(x[node], y[node]);
  }

  /** The three nodes of a boundary's side. */
  public static int[] side(int[] boundary, int side) {
    return new int[] {
      boundary[2 * side], boundary[2 * side + 1], boundary[(2 * side + 2) % boundary.length]
    };
  }

  /** The weighted sum of some nodes' values. */
  public static double blend(double[] values, int[] nodes, double[] weights) {
    double sum = 0;
    for (int a = 0; a < nodes.length; a++) {
      sum += weights[a] * values[nodes[a]];
    }
    return sum;
  }

  /** Whether no cell is turned inside out at any of its points of integration. */
  boolean isSound() {
    var triangle = new QuadraticTriangle(this);
    return IntStream.range(0, cells.length)
        .allMatch(
            cell ->
                IntStream.range(0, QuadraticTriangle.POINTS.length)
                    .allMatch(point -> triangle.moveTo(cell, point) > 0));
  }
}
