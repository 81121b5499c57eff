package org.panetherm.fem.plate;

import org.panetherm.fem.mesh.Mesh;

/**
 * The nine-node Lagrange element on a quadrilateral with straight sides, at one point of it. Node i
 * + 3 j lies at the local coordinates (i - 1, j - 1).
 */
final class QuadraticElement {
  static final int NODES = 9;

  /** The derivatives of the shape functions along x and y. */
  final double[] dx = new double[NODES];

  final double[] dy = new double[NODES];

  /** The bilinear weights of the four corners. */
  final double[] corner;

  /** The area for a unit of the local coordinates. */
  final double area;

  QuadraticElement(Mesh mesh, int cell, double r, double s) {
    corner = bilinear(r, s);
    double[] alongR = {-(1 - s) / 4, (1 - s) / 4, -(1 + s) / 4, (1 + s) / 4};
    double[] alongS = {-(1 - r) / 4, -(1 + r) / 4, (1 - r) / 4, (1 + r) / 4};
    double xr = interpolate(mesh, cell, 0, alongR);
    double yr = interpolate(mesh, cell, 1, alongR);
    double xs = interpolate(mesh, cell, 0, alongS);
    double ys = interpolate(mesh, cell, 1, alongS);
    double jacobian = xr * ys - xs * yr;
    area = Math.abs(jacobian);
    for (int node = 0; node < NODES; node++) {
      double dr = slope(node % 3, r) * shape(node / 3, s);
      double ds = shape(node % 3, r) * slope(node / 3, s);
      dx[node] = (ys * dr - yr * ds) / jacobian;
      dy[node] = (xr * ds - xs * dr) / jacobian;
    }
  }

  static double[] bilinear(double r, double s) {
    return new double[] {
      (1 - r) * (1 - s) / 4, (1 + r) * (1 - s) / 4, (1 - r) * (1 + s) / 4, (1 + r) * (1 + s) / 4
    };
  }

  static double interpolate(Mesh mesh, int cell, int axis, double[] weights) {
    double sum = 0;
    for (int c = 0; c < weights.length; c++) {
      sum += weights[c] * mesh.coordinates()[axis][mesh.nodes(cell)[c]];
    }
    return sum;
  }

  private static double shape(int node, double t) {
    return node == 1 ? 1 - t * t : t * (t + node - 1) / 2;
  }

  private static double slope(int node, double t) {
    return node == 1 ? -2 * t : t + (node - 1) / 2.0;
  }
}
