package org.panetherm.stress.spatial.load;

import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.near.Region;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.body.SheetPlan;

/** Lays a {@link Cover} on the points of a {@link SheetPlan}. Safe for several threads. */
public final class Shading {
  /**
   * In m: twice the distance over which heat spreads in a pane. A standing shadow that stops short
   * of the edge by less still reaches the frame, and fades with the distance; else its last
   * millimetre would decide on the whole frame.
   */
  public static final double REACH = 0.05;

  private static final int REACH_BANDS = 10;
  private static final int POINTS = QuadraticTriangle.POINTS.length;

  /** By half of a band, point of the edge and point of the half: its weight. */
  private static final double[][][] ALONG_EDGE = alongEdge();

  private final SheetPlan plan;
  private final double[][] cells;

  /** By stretch: two triangles each. */
  private final double[][][] rims;

  private final double[][][] frames;

  public Shading(SheetPlan plan) {
    this.plan = plan;
    TriangleMesh mesh = plan.mesh;
    cells =
        Arrays.stream(mesh.cells(), plan.strip.stripCells(), mesh.cells().length)
            .map(nodes -> corners(mesh.point(nodes[0]), mesh.point(nodes[1]), mesh.point(nodes[2])))
            .toArray(double[][]::new);
    rims = new double[plan.stretches()][][];
    frames = new double[plan.stretches()][][];
    for (int stretch = 0; stretch < rims.length; stretch++) {
      Section section = plan.section(stretch);
      int[] edge = plan.nodes(0, stretch);
      int[] cut = plan.nodes(plan.cutLine(), stretch);
      double covered = section.cover() / plan.cut;
      rims[stretch] =
          halves(
              new LineSegment(mesh.point(edge[0]), mesh.point(cut[0])).pointAlong(covered),
              new LineSegment(mesh.point(edge[2]), mesh.point(cut[2])).pointAlong(covered),
              mesh.point(cut[2]),
              mesh.point(cut[0]));
      frames[stretch] = band(stretch, section.uLines()[0], Math.max(section.cover(), 1e-3));
    }
  }

  private static double[][][] alongEdge() {
    double[][][] weights = new double[2][SheetPlan.ALONG.length][POINTS];
    for (int half = 0; half < 2; half++) {
      for (int q = 0; q < POINTS; q++) {
        double[] point = QuadraticTriangle.POINTS[q];
        double along = point[0] + (half == 0 ? point[1] : 0);
        // Lagrange's polynomials through Gauss's points, which are orthogonal.
        double[] lagrange =
            QuadraticTriangle.sideShapes(
                (along - SheetPlan.ALONG[0]) / (SheetPlan.ALONG[2] - SheetPlan.ALONG[0]));
        for (int g = 0; g < lagrange.length; g++) {
          weights[half][g][q] = point[2] * lagrange[g] / SheetPlan.WEIGHTS[g];
        }
      }
    }
    return weights;
  }

  private static double[] corners(Coordinate a, Coordinate b, Coordinate c) {
    return new double[] {a.x, a.y, b.x, b.y, c.x, c.y};
  }

  private static double[][] halves(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
    return new double[][] {corners(a, b, c), corners(a, c, d)};
  }

  /** Beside a stretch, between two distances inward from the glass edge. */
  private double[][] band(int stretch, double from, double to) {
    int[] nodes = plan.nodes(0, stretch);
    var edge = new LineSegment(plan.mesh.point(nodes[0]), plan.mesh.point(nodes[2]));
    return halves(
        edge.pointAlongOffset(0, from),
        edge.pointAlongOffset(1, from),
        edge.pointAlongOffset(1, to),
        edge.pointAlongOffset(0, to));
  }

  /**
   * The covered share at each point, of something that falls on the frame as it does on the glass.
   */
  public double[] reaching(Cover cover) {
    double[] shares = new double[plan.pointCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      cover.project(cells[cell], shares, POINTS * cell);
    }
    for (int stretch = 0; stretch < rims.length; stretch++) {
      project(cover, rims[stretch], shares, plan.pointOfRim(stretch));
      project(cover, frames[stretch], shares, plan.pointOfFrame(stretch));
    }
    return shares;
  }

  /**
   * The same for a shape that ends with the glass. The frame is shaded like the glass edge beside
   * it.
   */
  public double[] onGlass(Cover cover) {
    double[] shares = reaching(cover);
    double[] own = new double[SheetPlan.ALONG.length];
    for (int stretch = 0; stretch < rims.length; stretch++) {
      double highest = -1;
      for (int band = 0; band < REACH_BANDS; band++) {
        project(
            cover,
            band(stretch, REACH * band / REACH_BANDS, REACH * (band + 1) / REACH_BANDS),
            own,
            0);
        Vectors.scale(own, 1 - (double) band / REACH_BANDS);
        if (Vectors.dot(own, SheetPlan.WEIGHTS) > highest) {
          highest = Vectors.dot(own, SheetPlan.WEIGHTS);
          System.arraycopy(own, 0, shares, plan.pointOfFrame(stretch), own.length);
        }
      }
    }
    return shares;
  }

  /** The share of each point that lies in a region. */
  public double[] of(Region region) {
    double[] shares = new double[plan.pointCount()];
    Arrays.fill(shares, 1);
    for (Shade extent :
        Stream.concat(region.within().stream(), region.without().stream()).toList()) {
      double[] covered = reaching(Cover.of(extent.outlines(), 1));
      boolean within = region.within().stream().anyMatch(one -> one == extent);
      Arrays.setAll(
          shares, point -> shares[point] * (within ? covered[point] : 1 - covered[point]));
    }
    return shares;
  }

  private static void project(Cover cover, double[][] halves, double[] shares, int first) {
    double[] values = new double[POINTS];
    Arrays.fill(shares, first, first + SheetPlan.ALONG.length, 0);
    for (int half = 0; half < 2; half++) {
      cover.project(halves[half], values, 0);
      for (int g = 0; g < SheetPlan.ALONG.length; g++) {
        shares[first + g] += Vectors.dot(ALONG_EDGE[half][g], values);
      }
    }
  }
}
