package org.panetherm.fem.triangle;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Reads nodal values of a mesh at the crossings of upright and level lines. */
public final class Raster {
  /** As a share of a cell: a curved side bulges past the straight one by less. */
  private static final double BULGE = 0.1;

  private final TriangleMesh mesh;

  /** By crossing, row by row; -1 outside the mesh. */
  private final int[] cells;

  private final double[][] shapes;

  /** With the coordinates of the lines, ascending. */
  public Raster(TriangleMesh mesh, double[] xs, double[] ys) {
    this.mesh = mesh;
    cells = new int[xs.length * ys.length];
    shapes = new double[cells.length][];
    Arrays.fill(cells, -1);
    var triangle = new QuadraticTriangle(mesh);
    for (int cell = 0; cell < mesh.cells().length; cell++) {
      var box = new Envelope();
      for (int node : mesh.cells()[cell]) {
        box.expandToInclude(mesh.x()[node], mesh.y()[node]);
      }
      box.expandBy(BULGE * box.getWidth(), BULGE * box.getHeight());
      for (int j = firstFrom(ys, box.getMinY()); j < ys.length && ys[j] <= box.getMaxY(); j++) {
        for (int i = firstFrom(xs, box.getMinX()); i < xs.length && xs[i] <= box.getMaxX(); i++) {
          if (cells[j * xs.length + i] < 0) {
            locate(triangle, cell, xs[i], ys[j], j * xs.length + i);
          }
        }
      }
    }
  }

  private static int firstFrom(double[] lines, double least) {
    int found = Arrays.binarySearch(lines, least);
    return found >= 0 ? found : -found - 1;
  }

  /** Newton's method, whose first step is exact in a straight cell. */
  private void locate(QuadraticTriangle triangle, int cell, double x, double y, int crossing) {
    int[] nodes = mesh.cells()[cell];
    double xi = 1.0 / 3;
    double eta = 1.0 / 3;
    double inside = 0;
    for (int step = 0; step < 4 && inside > -0.5; step++) {
      double[] own = QuadraticTriangle.shapes(xi, eta);
      double offX = x - TriangleMesh.blend(mesh.x(), nodes, own);
      double offY = y - TriangleMesh.blend(mesh.y(), nodes, own);
      if (Math.abs(offX) + Math.abs(offY) < 1e-7) {
        if (inside > -1e-6) {
          cells[crossing] = cell;
          shapes[crossing] = own;
        }
        return;
      }
      triangle.moveTo(cell, xi, eta);
      double[] dx = triangle.dx;
      double[] dy = triangle.dy;
      xi += offX * (dx[1] + (dx[3] + dx[4]) / 2) + offY * (dy[1] + (dy[3] + dy[4]) / 2);
      eta += offX * (dx[2] + (dx[4] + dx[5]) / 2) + offY * (dy[2] + (dy[4] + dy[5]) / 2);
      inside = Math.min(Math.min(xi, eta), 1 - xi - eta);
    }
  }

  /** The crossings that lie on the mesh. */
  public int[] inside() {
    return IntStream.range(0, cells.length).filter(crossing -> cells[crossing] >= 0).toArray();
  }

  /** At crossings that lie on the mesh. */
  public double[] read(double[] nodal, int[] crossings) {
    double[] values = new double[crossings.length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          TriangleMesh.blend(nodal, mesh.cells()[cells[crossings[i]]], shapes[crossings[i]]);
    }
    return values;
  }
}
