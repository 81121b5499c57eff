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
}
