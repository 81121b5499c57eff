package org.panetherm.stress.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.panetherm.fem.triangle.ElementSizes;
import org.panetherm.fem.triangle.Ring;
import org.panetherm.fem.triangle.StripMesher;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.fem.triangle.TrianglePlate;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ObstacleText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.solve.Peak;

/**
 * Ranks shadows on any outline by the edge stress that they cause under the same sun, in
 * milliseconds each. A coarse plate takes a temperature that follows the light, blurred as by
 * conduction, and that falls towards the frame. It only chooses what the heat model then
 * calculates, and is never reported. Safe for several threads.
 */
final class ShadowRanking {
  /** In m: about how far heat spreads in a pane, the root of λ d / h. */
  private static final double BLUR = 0.025;

  /** The share of the sun's warming that is lost at an edge in a frame. */
  private static final double RIM_LOSS = 0.6;

  final Outline outline;
  final double width;
  final double height;
  final double shadeShare;
  private final Lazy<Plate> plate;
  private final Map<List<Polygon>, Double> known = new ConcurrentHashMap<>();

  /** With the share of the warming that the frame leaves at each node. */
  private record Plate(TriangleMesh mesh, TrianglePlate plate, double[] kept) {}

  /** For glass with an outline, and its bounding box in m. */
  ShadowRanking(
      Outline outline,
      List<Hole> holes,
      double width,
      double height,
      double shadeShare,
      Runnable checkpoint) {
    this.outline = outline;
    this.width = width;
    this.height = height;
    this.shadeShare = shadeShare;
    plate = new Lazy<>(() -> plate(holes, checkpoint));
  }

  private Plate plate(List<Hole> holes, Runnable checkpoint) {
    List<Coordinate> points =
        outline.flattened(1e-5).corners().stream()
            .map(at -> new Coordinate(at.x(), at.y()))
            .toList();
    var sizes = new ElementSizes(0.8, Math.min(width, height) / 4);
    TriangleMesh mesh =
        StripMesher.mesh(
                new Ring(points),
                List.of(),
                holes.stream()
                    .map(
                        hole ->
                            new StripMesher.Circle(
                                new Coordinate(hole.centre().x(), hole.centre().y()),
                                hole.diameter() / 2))
                    .toList(),
                new StripMesher.Wishes(new double[] {0}, 1.6 * BLUR, 0, 0.3, sizes))
            .orElseThrow(() -> new CalculationException(ObstacleText.OUTLINE_NOT_MESHED.of()))
            .mesh();
    var factory = new GeometryFactory();
    Coordinate[] closed = points.toArray(new Coordinate[points.size() + 1]);
    closed[points.size()] = closed[0];
    var edge = new IndexedFacetDistance(factory.createLineString(closed));
    double[] kept = new double[mesh.nodeCount()];
    Arrays.setAll(
        kept,
        node ->
            1 - RIM_LOSS * Math.exp(-edge.distance(factory.createPoint(mesh.point(node))) / BLUR));
    return new Plate(mesh, new TrianglePlate(mesh, checkpoint), kept);
  }

  double of(Shade shade) {
    Double severity = known.get(shade.outlines());
    if (severity == null) {
      severity = solve(shade, plate.get());
      known.put(shade.outlines(), severity);
    }
    return severity;
  }

  private double solve(Shade shade, Plate on) {
    double[] warming = on.kept.clone();
    for (int node = 0; node < warming.length; node++) {
      double x = on.mesh.x()[node];
      double y = on.mesh.y()[node];
      warming[node] *= 1 - (1 - shadeShare) * shade.share(x - BLUR, y - BLUR, x + BLUR, y + BLUR);
    }
    double[] edge = on.plate.alongEdge(warming, on.plate.solve(List.of(warming)).get(0));
    return edge[Peak.highest(edge)];
  }
}
