package org.panetherm.fem.triangle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.panetherm.fem.mesh.Grid;

/**
 * A plane mesh of {@link QuadraticTriangle}s. Its arrays must not be changed.
 *
 * @param cells by cell, its nodes
 * @param boundaries the outer edge, then each hole. Each is a closed row of nodes, in which corners
 *     and middles of sides take turns
 */
public record TriangleMesh(double[] x, double[] y, int[][] cells, List<int[]> boundaries) {
  /**
   * Cuts box i of a plane grid into the cells 2 i and 2 i + 1, alike in the quarters about a
   * middle. The nodes lie on its lines and halfway between, row by row.
   */
  public static TriangleMesh of(Grid grid, double middleX, double middleY) {
    double[] xs = grid.axis(0).divided(2).lines();
    double[] ys = grid.axis(1).divided(2).lines();
    int row = xs.length;
    int[][] cells = new int[2 * grid.mesh().cellCount()][];
    for (int box = 0; box < grid.mesh().cellCount(); box++) {
      int a = 2 * (grid.index(box, 0) + row * grid.index(box, 1));
      int b = a + 2;
      int c = b + 2 * row;
      int d = a + 2 * row;
      boolean left = grid.centre(box, 0) < middleX;
      boolean rising = left == (grid.centre(box, 1) < middleY);
      cells[2 * box] = between(a, b, rising ? c : d);
      cells[2 * box + 1] = between(rising ? a : b, c, d);
    }
    int count = row * ys.length;
    int[] boundary =
        Stream.of(
                IntStream.range(0, row - 1),
                IntStream.range(1, ys.length).map(j -> j * row - 1),
                IntStream.range(1, row).map(i -> count - i),
                IntStream.range(1, ys.length).map(j -> count - j * row))
            .flatMapToInt(side -> side)
            .toArray();
    return new TriangleMesh(
        IntStream.range(0, count).mapToDouble(node -> xs[node % row]).toArray(),
        IntStream.range(0, count).mapToDouble(node -> ys[node / row]).toArray(),
        cells,
        List.of(boundary));
  }

  private static int[] between(int a, int b, int c) {
    return new int[] {a, b, c, (a + b) / 2, (b + c) / 2, (c + a) / 2};
  }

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
