package org.panetherm.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A mesh of the solid ones among the boxes between the lines of one to three axes. */
public final class Grid {
  private final Axis[] axes;

  /** By box or crossing, the first axis running fastest; -1 where there is none. */
  private final int[] cellOfBox;

  private final int[] nodeOfCrossing;
  private final int[] boxOfCell;
  private final int[] stride;
  private final Mesh mesh;

  /** Meshes every box. */
  public Grid(Axis... axes) {
    this(box -> true, axes);
  }

  /** Meshes the boxes whose indices along the axes pass the test. */
  public Grid(Predicate<int[]> solid, Axis... axes) {
    this.axes = axes.clone();
    stride = new int[axes.length + 1];
    stride[0] = 1;
    for (int a = 0; a < axes.length; a++) {
      stride[a + 1] = Math.multiplyExact(stride[a], axes[a].cells() + 1);
    }
    cellOfBox = new int[stride[axes.length]];
    nodeOfCrossing = new int[cellOfBox.length];
    Arrays.fill(cellOfBox, -1);
    Arrays.fill(nodeOfCrossing, -1);
    boxOfCell = IntStream.range(0, cellOfBox.length).filter(box -> isSolid(box, solid)).toArray();
    int[][] cells = new int[boxOfCell.length][1 << axes.length];
    int[] crossingOfNode = new int[cellOfBox.length];
    int nodes = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      cellOfBox[boxOfCell[cell]] = cell;
      nodes = connect(boxOfCell[cell], cells[cell], crossingOfNode, nodes);
    }
    double[][] coordinates = new double[axes.length][nodes];
    for (int a = 0; a < axes.length; a++) {
      for (int node = 0; node < nodes; node++) {
        coordinates[a][node] = axes[a].line(along(crossingOfNode[node], a));
      }
    }
    mesh = new Mesh(coordinates, cells);
  }

  private boolean isSolid(int box, Predicate<int[]> solid) {
    int[] indices = new int[axes.length];
    for (int a = 0; a < axes.length; a++) {
      indices[a] = along(box, a);
      if (indices[a] == axes[a].cells()) {
        return false;
      }
    }
    return solid.test(indices);
  }

  /** Fills in a box's corners, and returns how many nodes there are then. */
  private int connect(int box, int[] corners, int[] crossingOfNode, int known) {
    int nodes = known;
    for (int corner = 0; corner < corners.length; corner++) {
      int crossing = box;
      for (int a = 0; a < axes.length; a++) {
        crossing += (corner >> a & 1) * stride[a];
      }
      if (nodeOfCrossing[crossing] < 0) {
        crossingOfNode[nodes] = crossing;
        nodeOfCrossing[crossing] = nodes++;
      }
      corners[corner] = nodeOfCrossing[crossing];
    }
    return nodes;
  }

  private int along(int box, int axis) {
    return box % stride[axis + 1] / stride[axis];
  }

  private int flat(int[] indices) {
    int flat = 0;
    for (int a = 0; a < axes.length; a++) {
      flat += indices[a] * stride[a];
    }
    return flat;
  }

  public Mesh mesh() {
    return mesh;
  }

  public Axis axis(int axis) {
    return axes[axis];
  }

  /** A cell's index along an axis. */
  public int index(int cell, int axis) {
    return along(boxOfCell[cell], axis);
  }

  public double centre(int cell, int axis) {
    return axes[axis].centre(index(cell, axis));
  }

  /** The cell with these indices, or -1 if that box is empty. */
  public int cell(int... indices) {
    return cellOfBox[flat(indices)];
  }

  /** The node where these lines cross, or -1 if no cell touches it. */
  public int node(int... lines) {
    return nodeOfCrossing[flat(lines)];
  }

  /** The faces that have no cell behind them. */
  public List<Face> boundary() {
    List<Face> faces = new ArrayList<>();
    for (int cell = 0; cell < boxOfCell.length; cell++) {
      addFreeFaces(cell, faces);
    }
    return faces;
  }

  private void addFreeFaces(int cell, List<Face> faces) {
    for (int a = 0; a < axes.length; a++) {
      if (index(cell, a) == 0 || cellOfBox[boxOfCell[cell] - stride[a]] < 0) {
        faces.add(new Face(cell, a, false));
      }
      if (cellOfBox[boxOfCell[cell] + stride[a]] < 0) {
        faces.add(new Face(cell, a, true));
      }
    }
  }

  /** Interpolates nodal values. The result is NaN if the point touches no cell. */
  public double valueAt(double[] nodal, double... point) {
    double sum = 0;
    int[] lines = new int[axes.length];
    for (int corner = 0; corner < 1 << axes.length; corner++) {
      double weight = 1;
      for (int a = 0; a < axes.length; a++) {
        int cell = axes[a].cellAt(point[a]);
        double share = (point[a] - axes[a].line(cell)) / axes[a].width(cell);
        lines[a] = cell + (corner >> a & 1);
        weight *= lines[a] > cell ? share : 1 - share;
      }
      if (Math.abs(weight) > 1e-9) {
        sum += node(lines) < 0 ? Double.NaN : weight * nodal[node(lines)];
      }
    }
    return sum;
  }
}
