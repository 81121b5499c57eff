package org.panetherm.stress.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.Axes;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.Peak;

/**
 * Ranks shadows by the edge stress that they cause under the same sun, in milliseconds each. A
 * coarse plate takes a temperature that follows the light, blurred as by conduction, and that falls
 * towards the frame. It only chooses what the heat model then calculates, and is never reported.
 */
final class ShadowRanking {
  /** In m: about how far heat spreads in a pane, the root of λ d / h. */
  private static final double BLUR = 0.025;

  /** The share of the sun's warming that is lost at an edge in a frame. */
  private static final double RIM_LOSS = 0.6;

  private static final Resolution COARSE = new Resolution(0.015, 0.015, 0.015, 1.6, 0.04, 1);

  private final Shade bare;
  private final double shadeShare;
  private final BoxPlate plate;
  private final Map<Shadow, Double> known = new ConcurrentHashMap<>();

  ShadowRanking(double width, double height, double shadeShare, Runnable checkpoint) {
    bare = new Shade(width, height, List.of());
    this.shadeShare = shadeShare;
    plate = new BoxPlate(axis(0), axis(1), bare, checkpoint);
  }

  private Axis axis(int direction) {
    return Axes.plan(bare, direction, new double[] {0}, 0, false, COARSE);
  }

  double of(Shadow shadow) {
    Double severity = known.get(shadow);
    if (severity == null) {
      severity = solve(shadow.on(bare.width(), bare.height()));
      known.put(shadow, severity);
    }
    return severity;
  }

  private double solve(Shade shade) {
    Mesh mesh = plate.grid.mesh();
    double[] warming = new double[mesh.nodeCount()];
    Arrays.setAll(
        warming, node -> warming(shade, mesh.coordinates()[0][node], mesh.coordinates()[1][node]));
    double[] edge = plate.respond(List.of(PlateTemperature.nodal(mesh, warming))).get(0).edge();
    return edge[Peak.highest(edge)];
  }

  private double warming(Shade shade, double x, double y) {
    double shaded = shade.share(x - BLUR, y - BLUR, x + BLUR, y + BLUR);
    double fromEdge = Math.min(Math.min(x, bare.width() - x), Math.min(y, bare.height() - y));
    return (1 - (1 - shadeShare) * shaded) * (1 - RIM_LOSS * Math.exp(-fromEdge / BLUR));
  }
}
