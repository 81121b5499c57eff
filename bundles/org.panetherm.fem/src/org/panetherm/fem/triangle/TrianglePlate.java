package org.panetherm.fem.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * A free plate in plane stress under nodal temperatures. Stresses are in K: times Eα they are in
 * Pa. Safe for several threads.
 */
public final class TrianglePlate {
  /** The stress of a free plate does not depend on it (Michell), with holes too. */
  public static final double POISSON = 0.2;

  private static final int NODES = QuadraticTriangle.NODES;

  /** As shares of a side: Gauss's points, where its strain is most exact. */
  private static final double[] ON_SIDE = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  /**
   * A point of a boundary.
   *
   * @param shapes give a nodal value here
   * @param byX give the strain along the boundary from the nodes' displacements in x, as {@code
   *     byY} in y
   */
  public record EdgePoint(
      int boundary,
      int side,
      double share,
      Coordinate point,
      int[] nodes,
      double[] shapes,
      double[] byX,
      double[] byY) {}

  /** Of every node. */
  public record Displacements(double[] x, double[] y) {}

  private final TriangleMesh mesh;
  private final List<EdgePoint> edge = new ArrayList<>();

  /** By node and direction; -1 where it is held. */
  private final int[] unknowns;

  private final int[][] ofCell;

  /** By cell: the force on each unknown for 1 K at each node. */
  private final double[][] forces;

  private final Cholesky factor;

  /** Factors the plate. The checkpoint is run often, and may throw to end the work. */
  public TrianglePlate(TriangleMesh mesh, Runnable checkpoint) {
    this.mesh = mesh;
    unknowns = held(mesh);
    double[][] coordinates = new double[2][unknowns.length - 3];
    for (int i = 0; i < unknowns.length; i++) {
      if (unknowns[i] >= 0) {
        coordinates[0][unknowns[i]] = mesh.x()[i / 2];
        coordinates[1][unknowns[i]] = mesh.y()[i / 2];
      }
    }
    ofCell = new int[mesh.cells().length][2 * NODES];
    for (int cell = 0; cell < ofCell.length; cell++) {
      int[] nodes = mesh.cells()[cell];
      Arrays.setAll(ofCell[cell], i -> unknowns[2 * nodes[i / 2] + i % 2]);
    }
    forces = new double[ofCell.length][2 * NODES * NODES];
    SparseMatrix stiffness = SparseMatrix.coupling(unknowns.length - 3, ofCell);
    var triangle = new QuadraticTriangle(mesh);
    for (int cell = 0; cell < ofCell.length; cell++) {
      stiffness.add(ofCell[cell], 1 / (1 - POISSON * POISSON), integrate(triangle, cell));
    }
    factor = new Cholesky(stiffness, coordinates, checkpoint);
    for (int boundary = 0; boundary < mesh.boundaries().size(); boundary++) {
      for (int i = 0; i < mesh.boundaries().get(boundary).length; i++) {
        edge.add(edgePoint(boundary, i / 2, ON_SIDE[i % 2]));
      }
    }
  }

  /** Holds the leftmost node, and the rightmost one upright: enough against moving, and no more. */
  private static int[] held(TriangleMesh mesh) {
    int left = 0;
    int right = 0;
    for (int node = 0; node < mesh.nodeCount(); node++) {
      left = mesh.x()[node] < mesh.x()[left] ? node : left;
      right = mesh.x()[node] > mesh.x()[right] ? node : right;
    }
    int[] unknowns = new int[2 * mesh.nodeCount()];
    for (int i = 0, next = 0; i < unknowns.length; i++) {
      unknowns[i] = i / 2 == left || i == 2 * right + 1 ? -1 : next++;
    }
    return unknowns;
  }

  private double[] integrate(QuadraticTriangle triangle, int cell) {
    int n = 2 * NODES;
    double shear = (1 - POISSON) / 2;
    double[] element = new double[n * n];
    double[] dx = triangle.dx;
    double[] dy = triangle.dy;
    for (int point = 0; point < QuadraticTriangle.POINTS.length; point++) {
      double area = triangle.moveTo(cell, point);
      for (int a = 0; a < NODES; a++) {
        for (int b = 0; b < NODES; b++) {
          int at = 2 * a * n + 2 * b;
          element[at] += area * (dx[a] * dx[b] + shear * dy[a] * dy[b]);
          element[at + 1] += area * (POISSON * dx[a] * dy[b] + shear * dy[a] * dx[b]);
          element[at + n] += area * (POISSON * dy[a] * dx[b] + shear * dx[a] * dy[b]);
          element[at + n + 1] += area * (dy[a] * dy[b] + shear * dx[a] * dx[b]);
          double thermal = area * QuadraticTriangle.SHAPES[point][b] / (1 - POISSON);
          forces[cell][2 * a * NODES + b] += thermal * dx[a];
          forces[cell][(2 * a + 1) * NODES + b] += thermal * dy[a];
        }
      }
    }
    return element;
  }

  private EdgePoint edgePoint(int boundary, int side, double share) {
    int[] nodes = TriangleMesh.side(mesh.boundaries().get(boundary), side);
    double[] shapes = QuadraticTriangle.sideShapes(share);
    double[] slopes = QuadraticTriangle.sideSlopes(share);
    double dx = TriangleMesh.blend(mesh.x(), nodes, slopes);
    double dy = TriangleMesh.blend(mesh.y(), nodes, slopes);
    double squared = dx * dx + dy * dy;
    return new EdgePoint(
        boundary,
        side,
        share,
        new Coordinate(
            TriangleMesh.blend(mesh.x(), nodes, shapes),
            TriangleMesh.blend(mesh.y(), nodes, shapes)),
        nodes,
        shapes,
        Arrays.stream(slopes).map(slope -> slope * dx / squared).toArray(),
        Arrays.stream(slopes).map(slope -> slope * dy / squared).toArray());
  }

  /** Boundary by boundary, each in its order. */
  public List<EdgePoint> edge() {
    return List.copyOf(edge);
  }

  /** For each field of nodal temperatures. */
  public List<Displacements> solve(List<double[]> temperatures) {
    double[][] loads = loads(temperatures);
    List<Displacements> all = new ArrayList<>();
    for (double[] solution : factor.solveTogether(loads)) {
      double[][] moved = new double[2][mesh.nodeCount()];
      for (int i = 0; i < unknowns.length; i++) {
        moved[i % 2][i / 2] = unknowns[i] < 0 ? 0 : solution[unknowns[i]];
      }
      all.add(new Displacements(moved[0], moved[1]));
    }
    return all;
  }

  /** Cell by cell, so that its forces are fetched once for all fields. */
  private double[][] loads(List<double[]> fields) {
    double[][] load = new double[fields.size()][unknowns.length - 3];
    for (int cell = 0; cell < ofCell.length; cell++) {
      for (int k = 0; k < load.length; k++) {
        addForces(cell, fields.get(k), load[k]);
      }
    }
    return load;
  }

  private void addForces(int cell, double[] temperatures, double[] load) {
    int[] nodes = mesh.cells()[cell];
    double[] force = forces[cell];
    double t0 = temperatures[nodes[0]];
    double t1 = temperatures[nodes[1]];
    double t2 = temperatures[nodes[2]];
    double t3 = temperatures[nodes[3]];
    double t4 = temperatures[nodes[4]];
    double t5 = temperatures[nodes[5]];
    int at = 0;
    for (int unknown : ofCell[cell]) {
      if (unknown >= 0) {
        load[unknown] +=
            force[at] * t0
                + force[at + 1] * t1
                + force[at + 2] * t2
                + (force[at + 3] * t3 + force[at + 4] * t4 + force[at + 5] * t5);
      }
      at += NODES;
    }
  }

  /**
   * At each point of {@link #edge}. Nothing acts across a free edge, so it is strain less
   * expansion.
   */
  public double[] alongEdge(double[] temperatures, Displacements moved) {
    double[] stress = new double[edge.size()];
    for (int i = 0; i < stress.length; i++) {
      EdgePoint at = edge.get(i);
      stress[i] =
          TriangleMesh.blend(moved.x, at.nodes, at.byX)
              + TriangleMesh.blend(moved.y, at.nodes, at.byY)
              - TriangleMesh.blend(temperatures, at.nodes, at.shapes);
    }
    return stress;
  }

  /**
   * The stresses xx, yy and xy by node. Each cell gives the plane through its three inner points,
   * where the linear strain fits the quadratic temperature best, and a node takes the mean of its
   * cells.
   */
  public double[][] atNodes(double[] temperatures, Displacements moved) {
    double[][] sums = new double[3][mesh.nodeCount()];
    int[] counts = new int[mesh.nodeCount()];
    var triangle = new QuadraticTriangle(mesh);
    double[][] inner = {{1.0 / 6, 1.0 / 6}, {2.0 / 3, 1.0 / 6}, {1.0 / 6, 2.0 / 3}};
    double[][] shapes =
        Arrays.stream(inner)
            .map(at -> QuadraticTriangle.shapes(at[0], at[1]))
            .toArray(double[][]::new);
    double[][] stress = new double[3][3];
    for (int cell = 0; cell < ofCell.length; cell++) {
      int[] nodes = mesh.cells()[cell];
      for (int k = 0; k < 3; k++) {
        triangle.moveTo(cell, inner[k][0], inner[k][1]);
        double expansion = TriangleMesh.blend(temperatures, nodes, shapes[k]);
        double xx = TriangleMesh.blend(moved.x, nodes, triangle.dx) - expansion;
        double yy = TriangleMesh.blend(moved.y, nodes, triangle.dy) - expansion;
        double xy =
            TriangleMesh.blend(moved.x, nodes, triangle.dy)
                + TriangleMesh.blend(moved.y, nodes, triangle.dx);
        stress[0][k] = (xx + POISSON * yy) / (1 - POISSON * POISSON);
        stress[1][k] = (yy + POISSON * xx) / (1 - POISSON * POISSON);
        stress[2][k] = xy / (2 * (1 + POISSON));
      }
      for (int k = 0; k < 3; k++) {
        counts[nodes[k]]++;
        counts[nodes[k + 3]]++;
        for (int c = 0; c < 3; c++) {
          double mean = (stress[c][0] + stress[c][1] + stress[c][2]) / 3;
          sums[c][nodes[k]] += 2 * stress[c][k] - mean;
          sums[c][nodes[k + 3]] += stress[c][k] + stress[c][(k + 1) % 3] - mean;
        }
      }
    }
    for (double[] sum : sums) {
      for (int node = 0; node < sum.length; node++) {
        sum[node] /= counts[node];
      }
    }
    return sums;
  }
}
