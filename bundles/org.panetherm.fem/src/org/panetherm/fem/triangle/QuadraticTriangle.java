package org.panetherm.fem.triangle;

import java.util.Arrays;

/**
 * The isoparametric triangle of six nodes: its corners anticlockwise, then the middles of the sides
 * that start at them. An instance is one point of one cell, and belongs to one thread.
 */
public final class QuadraticTriangle {
  public static final int NODES = 6;

  private static final double A = 0.445948490915965;
  private static final double B = 0.091576213509771;

  /** ξ, η and weight. Exact up to degree 4 (Dunavant 1985); the weights sum to the area 1/2. */
  public static final double[][] POINTS = {
    {A, A, 0.111690794839005}, {1 - 2 * A, A, 0.111690794839005}, {A, 1 - 2 * A, 0.111690794839005},
    {B, B, 0.054975871827661}, {1 - 2 * B, B, 0.054975871827661}, {B, 1 - 2 * B, 0.054975871827661}
  };

  /** By point and node. */
  public static final double[][] SHAPES =
      Arrays.stream(POINTS).map(point -> shapes(point[0], point[1])).toArray(double[][]::new);

  /** The slopes of the shape functions. */
  public final double[] dx = new double[NODES];

  public final double[] dy = new double[NODES];

  private final TriangleMesh mesh;
  private final double[] byXi = new double[NODES];
  private final double[] byEta = new double[NODES];

  public QuadraticTriangle(TriangleMesh mesh) {
    this.mesh = mesh;
  }

  public static double[] shapes(double xi, double eta) {
    double rest = 1 - xi - eta;
    return new double[] {
      rest * (2 * rest - 1),
      xi * (2 * xi - 1),
      eta * (2 * eta - 1),
      4 * rest * xi,
      4 * xi * eta,
      4 * eta * rest
    };
  }

  /** Of a side's start, middle and end, at a share of the way. */
  public static double[] sideShapes(double share) {
    return new double[] {
      (1 - share) * (1 - 2 * share), 4 * share * (1 - share), share * (2 * share - 1)
    };
  }

  public static double[] sideSlopes(double share) {
    return new double[] {4 * share - 3, 4 - 8 * share, 4 * share - 1};
  }

  /** Moves to one of the {@link #POINTS}, and returns the area that it stands for. */
  public double moveTo(int cell, int point) {
    return POINTS[point][2] * moveTo(cell, POINTS[point][0], POINTS[point][1]);
  }

  /** Returns the Jacobian determinant. */
  double moveTo(int cell, double xi, double eta) {
    double rest = 1 - xi - eta;
    byXi[0] = 1 - 4 * rest;
    byXi[1] = 4 * xi - 1;
    byXi[3] = 4 * (rest - xi);
    byXi[4] = 4 * eta;
    byXi[5] = -4 * eta;
    byEta[0] = 1 - 4 * rest;
    byEta[2] = 4 * eta - 1;
    byEta[3] = -4 * xi;
    byEta[4] = 4 * xi;
    byEta[5] = 4 * (rest - eta);
    int[] nodes = mesh.cells()[cell];
    double xXi = TriangleMesh.blend(mesh.x(), nodes, byXi);
    double yXi = TriangleMesh.blend(mesh.y(), nodes, byXi);
    double xEta = TriangleMesh.blend(mesh.x(), nodes, byEta);
    double yEta = TriangleMesh.blend(mesh.y(), nodes, byEta);
    double jacobian = xXi * yEta - xEta * yXi;
    for (int a = 0; a < NODES; a++) {
      dx[a] = (yEta * byXi[a] - yXi * byEta[a]) / jacobian;
      dy[a] = (xXi * byEta[a] - xEta * byXi[a]) / jacobian;
    }
    return jacobian;
  }

  /** Fills in ∫ ∇N·∇N and ∫ N N of a cell, row by row. */
  public void integrate(int cell, double[] stiffness, double[] mass) {
    Arrays.fill(stiffness, 0);
    Arrays.fill(mass, 0);
    for (int point = 0; point < POINTS.length; point++) {
      double area = moveTo(cell, point);
      for (int a = 0; a < NODES; a++) {
        for (int b = 0; b < NODES; b++) {
          stiffness[a * NODES + b] += area * (dx[a] * dx[b] + dy[a] * dy[b]);
          mass[a * NODES + b] += area * SHAPES[point][a] * SHAPES[point][b];
        }
      }
    }
  }
}
