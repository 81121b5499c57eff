package org.panetherm.stress.spatial.load;

import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.TriangleMesh;

/** Lays a {@link Cover} on a module's mesh. */
public final class ModuleShading {
  private static final int POINTS = QuadraticTriangle.POINTS.length;

  private ModuleShading() {}

  /** The covered share at each triangle's points of integration. */
  public static double[] atPoints(Cover cover, TriangleMesh mesh) {
    double[] shares = new double[POINTS * mesh.cells().length];
    double[] corners = new double[6];
    for (int cell = 0; cell < mesh.cells().length; cell++) {
      for (int k = 0; k < 3; k++) {
        corners[2 * k] = mesh.x()[mesh.cells()[cell][k]];
        corners[2 * k + 1] = mesh.y()[mesh.cells()[cell][k]];
      }
      cover.project(corners, shares, POINTS * cell);
    }
    return shares;
  }

  /** The covered share of a rectangle. */
  public static double mean(Cover cover, double x0, double y0, double x1, double y1) {
    double[] shares = new double[2 * POINTS];
    cover.project(new double[] {x0, y0, x1, y0, x1, y1}, shares, 0);
    cover.project(new double[] {x0, y0, x1, y1, x0, y1}, shares, POINTS);
    double sum = 0;
    for (int point = 0; point < shares.length; point++) {
      sum += QuadraticTriangle.POINTS[point % POINTS][2] * shares[point];
    }
    return sum < 1e-7 ? 0 : sum > 1 - 1e-7 ? 1 : sum;
  }
}
