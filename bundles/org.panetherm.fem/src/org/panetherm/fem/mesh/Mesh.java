package org.panetherm.fem.mesh;

/**
 * Nodes, and cells that are segments, quadrilaterals or hexahedra of any shape. Bit a of a corner's
 * number says whether it lies at the upper end of the cell's axis a. The arrays are shared, and
 * must not be changed.
 */
public final class Mesh {
  private final double[][] coordinates;
  private final int[][] cells;

  /** With coordinates by axis and node, and nodes by cell and corner. */
  public Mesh(double[][] coordinates, int[][] cells) {
    this.coordinates = coordinates;
    this.cells = cells;
  }

  public int dimension() {
    return coordinates.length;
  }

  public int nodeCount() {
    return coordinates[0].length;
  }

  public int cellCount() {
    return cells.length;
  }

  public double[][] coordinates() {
    return coordinates;
  }

  public int[][] cells() {
    return cells;
  }

  public int[] nodes(int cell) {
    return cells[cell];
  }

  /** In the order of a cell of one dimension less. */
  public int[] nodes(Face face) {
    int[] corners = cells[face.cell()];
    int[] nodes = new int[corners.length / 2];
    int next = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      if ((corner >> face.axis() & 1) == (face.upper() ? 1 : 0)) {
        nodes[next++] = corners[corner];
      }
    }
    return nodes;
  }

  /** The mean of some nodes' coordinates along an axis. */
  public double centre(int[] nodes, int axis) {
    double sum = 0;
    for (int node : nodes) {
      sum += coordinates[axis][node];
    }
    return sum / nodes.length;
  }
}
