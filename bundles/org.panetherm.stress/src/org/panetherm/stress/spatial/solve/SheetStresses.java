package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.fem.triangle.TrianglePlate.Displacements;
import org.panetherm.fem.triangle.TrianglePlate.EdgePoint;
import org.panetherm.stress.Field;
import org.panetherm.stress.Part;
import org.panetherm.stress.Window;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.body.RimModes;
import org.panetherm.stress.spatial.body.SheetBody;
import org.panetherm.stress.spatial.load.WindowInputs;

/**
 * What the temperatures of sheets and rim do to each pane. Its mean temperature loads a free plate.
 * The frame holds the edge straight, so there the stress is that of the plate, plus the mean
 * temperature less the coldest through the thickness. Safe for several threads.
 */
final class SheetStresses implements Plates {
  /** The edge's temperature is read on both faces and halfway between. */
  private static final int DEPTHS = 3;

  private final SheetBody body;
  private final TriangleMap map;
  private final Lazy<SheetCut> cut;
  private final boolean upright;

  /**
   * By edge point: whether it also stands for an outer corner beside it, where a plate has no
   * stress.
   */
  private final boolean[] atCorner;

  /** By modes, pane and depth: each mode's temperature at the glass edge. */
  private final Map<RimModes, double[][][]> atEdge = new HashMap<>();

  SheetStresses(SheetBody body, int cutAxis, Runnable checkpoint) {
    this.body = body;
    upright = cutAxis == 1;
    Window window = body.plan.window;
    map =
        new TriangleMap(
            body.plan.mesh, window.contour(), window.width(), window.height(), checkpoint);
    cut = new Lazy<>(() -> new SheetCut(body, cutAxis));
    atCorner = new boolean[map.firstHolePoint()];
    for (int stretch = 0; stretch < body.plan.stretches(); stretch++) {
      int side = body.plan.side(stretch);
      atCorner[2 * stretch] =
          side != body.plan.side(Math.floorMod(stretch - 1, body.plan.stretches()))
              && window.contour().outline().isOuterCorner(side);
      atEdge.computeIfAbsent(body.modes(stretch), this::atEdge);
    }
  }

  private double[][][] atEdge(RimModes modes) {
    double[][][] values = new double[body.panes][DEPTHS][];
    for (int pane = 0; pane < body.panes; pane++) {
      double front = modes.section().front(pane);
      double thickness = modes.section().back(pane) - front;
      Arrays.setAll(values[pane], k -> modes.at(0, front + thickness * k / (DEPTHS - 1)));
    }
    return values;
  }

  /**
   * All that is linear in a pane's temperatures, for each state and pane: the plate's stress at
   * each edge point, then for each point of the outer edge its mean temperature and those at the
   * depths.
   */
  double[][][] read(double[]... states) {
    List<double[]> fields =
        Arrays.stream(states)
            .flatMap(
                state ->
                    IntStream.range(0, body.panes).mapToObj(pane -> body.temperatures(pane, state)))
            .toList();
    List<Displacements> moved = map.plate.solve(fields);
    double[][][] all = new double[states.length][body.panes][];
    for (int k = 0; k < fields.size(); k++) {
      int pane = k % body.panes;
      double[] own =
          Arrays.copyOf(
              map.plate.alongEdge(fields.get(k), moved.get(k)), place(map.firstHolePoint()));
      for (int i = 0; i < map.firstHolePoint(); i++) {
        EdgePoint point = map.edge.get(i);
        double[][] byDepth = atEdge.get(body.modes(point.side()))[pane];
        own[place(i)] = TriangleMesh.blend(fields.get(k), point.nodes(), point.shapes());
        for (int depth = 0; depth < DEPTHS; depth++) {
          for (int station = 0; station < 3; station++) {
            own[place(i) + 1 + depth] +=
                point.shapes()[station]
                    * body.inRim(states[k / body.panes], point.side(), station, byDepth[depth]);
          }
        }
      }
      all[k / body.panes][pane] = own;
    }
    return all;
  }

  /** Where the temperatures of an edge point start in what {@link #read} gives. */
  private int place(int point) {
    return map.edge.size() + (1 + DEPTHS) * point;
  }

  /**
   * A pane at one moment.
   *
   * @param read as {@link #read} gives it
   * @param rims by zone of {@link WindowInputs}, the edge point that stands for it, or -1. With
   *     none at all, the warmest stands for the sun and the coldest for the shade
   */
  WindowModel.Moment at(int pane, double[] read, Supplier<double[]> state, int... rims) {
    return new WindowModel.Moment() {
      private Response response;

      @Override
      public double[] edge() {
        double[] edge = Arrays.copyOf(read, map.edge.size());
        for (int i = 0; i < map.firstHolePoint(); i++) {
          double coldest = read[place(i)];
          for (int depth = 1; depth <= DEPTHS; depth++) {
            coldest = read[place(i) + depth] < coldest ? read[place(i) + depth] : coldest;
          }
          edge[i] = (atCorner[i] && edge[i] < 0 ? 0 : edge[i]) + read[place(i)] - coldest;
        }
        return edge;
      }

      @Override
      public Response response() {
        if (response == null) {
          response = map.respond(nodal(), edge());
        }
        return response;
      }

      @Override
      public double[] nodal() {
        return body.temperatures(pane, state.get());
      }

      @Override
      public double rim(int zone) {
        if (rims.length > 0) {
          return rims[zone] < 0 ? Double.NaN : halfway(rims[zone]);
        }
        var all =
            IntStream.range(0, map.firstHolePoint()).mapToDouble(this::halfway).summaryStatistics();
        return zone == WindowInputs.SUNLIT ? all.getMax() : all.getMin();
      }

      private double halfway(int point) {
        return read[place(point) + 1 + DEPTHS / 2];
      }

      @Override
      public Field section() {
        return cut.get().field(Part.pane(pane), state.get());
      }
    };
  }

  /** The edge point in the middle of the longest stretch of one side that lies in a zone; or -1. */
  int typicalPoint(Shade shade, int zone) {
    int best = -1;
    double longest = 0;
    for (int from = 0, to = 1; from < map.firstHolePoint(); from = to++) {
      while (to < map.firstHolePoint()
          && body.plan.side(to / 2) == body.plan.side(from / 2)
          && shade.covers(map.edgePoint(to)) == shade.covers(map.edgePoint(from))) {
        to++;
      }
      double[] places = body.plan.strip.places();
      double length = places[to - 1] - places[from];
      if (length > longest && shade.covers(map.edgePoint(from)) == (zone == WindowInputs.SHADED)) {
        longest = length;
        int found = Arrays.binarySearch(places, places[from] + length / 2);
        best = found < 0 ? -found - 2 : found;
      }
    }
    return best;
  }

  @Override
  public PlateMap edgePlate() {
    return map;
  }

  @Override
  public PlateMap fieldPlate() {
    return map;
  }

  @Override
  public boolean cutsUpright() {
    return upright;
  }

  @Override
  public boolean standsForCorner(int point) {
    return point < atCorner.length && atCorner[point];
  }
}
