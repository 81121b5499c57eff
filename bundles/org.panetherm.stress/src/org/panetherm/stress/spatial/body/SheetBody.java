package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;
import org.panetherm.fem.triangle.QuadraticTriangle;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.Pane;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.zones.ClimateSteps;

/**
 * The heat equations of a window of any outline, as sheets and rim
 * (docs/methods/finite-elements.md).
 *
 * <p>Within a cut just past the sight line each pane is a sheet with one temperature, its mean
 * through the thickness. Outside it, the amplitudes of the section's {@link RimModes} are quadratic
 * along the edge, and the first of them are the sheets' own values. Where the frame changes, only
 * those go on. The faces of the glass exchange no heat yet: that is the load's part.
 */
public final class SheetBody {
  /** A stretch outside an inward curve keeps at least this share of its length, at the wall. */
  private static final double LEAST_LENGTH = 0.1;

  public final SheetPlan plan;
  public final int panes;
  public final int size;
  public final SparseMatrix conductance;
  public final SparseMatrix capacity;

  /** The loads of 1 °C of the outdoor air and of the room's, on all but the faces of the glass. */
  public final double[] outdoor;

  public final double[] room;

  /** With its absorptance. */
  public final Surface sunOnFrame = new Surface();

  /** The outer and the inner face of each pane in turn. */
  public final List<Surface> faces;

  /** By pane: the part of its outer face that the frame leaves free. */
  public final List<Surface> sunOnGlass;

  /** Of the unknowns, for their order of elimination. */
  public final double[][] coordinates;

  private final RimModes[] modes;

  /** By stretch: the amplitudes at its start, then at its middle, then at its end. */
  private final int[][] amplitudes;

  private final int firstSheetNode;
  private final double[] links;

  /** By modes, pane and line of the strip: each mode's mean through the thickness. */
  private final Map<RimModes, double[][][]> means = new HashMap<>();

  public SheetBody(
      SheetPlan plan, Conditions conditions, LoadCase typical, double scale, boolean overTime) {
    this.plan = plan;
    Glazing glazing = plan.window.glazing();
    panes = glazing.panes().size();
    HeatBalance balance = conditions.centreBalance(glazing);
    ClimateSteps.move(balance, 0.5, typical, 0);
    links =
        IntStream.rangeClosed(-1, panes + 1)
            .mapToDouble(link -> balance.coefficient(Math.max(0, Math.min(panes, link))))
            .toArray();
    List<RimModes> ofSide =
        plan.window.frames().stream()
            .map(
                frame ->
                    RimModes.of(
                        new RimModes.Wanted(
                            glazing,
                            frame,
                            plan.cut,
                            Arrays.stream(links).boxed().toList(),
                            scale,
                            overTime)))
            .toList();
    modes =
        IntStream.range(0, plan.stretches())
            .mapToObj(stretch -> ofSide.get(plan.side(stretch)))
            .toArray(RimModes[]::new);
    ofSide.forEach(own -> means.computeIfAbsent(own, this::means));
    firstSheetNode = plan.strip.lines()[plan.cutLine()][0];
    amplitudes = new int[modes.length][];
    size = number();
    coordinates = coordinates();
    faces = Stream.generate(Surface::new).limit(2L * panes).toList();
    sunOnGlass = Stream.generate(Surface::new).limit(panes).toList();
    outdoor = new double[size];
    room = new double[size];
    List<int[]> elements = new ArrayList<>(List.of(amplitudes));
    for (int cell = plan.strip.stripCells(); cell < plan.mesh.cells().length; cell++) {
      for (int pane = 0; pane < panes; pane++) {
        elements.add(unknowns(plan.mesh.cells()[cell], pane));
      }
    }
    conductance = SparseMatrix.coupling(size, elements.toArray(int[][]::new));
    capacity = conductance.blank();
    addSheets();
    plan.mesh.boundaries().stream().skip(1).forEach(this::addHole);
    IntStream.range(0, modes.length).forEach(this::addRim);
  }

  private double[][][] means(RimModes own) {
    return IntStream.range(0, panes)
        .mapToObj(
            pane ->
                Arrays.stream(plan.strip.depths(), 0, plan.cutLine())
                    .mapToObj(u -> own.mean(pane, u))
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private int unknown(int node, int pane) {
    return (node - firstSheetNode) * panes + pane;
  }

  private int[] unknowns(int[] nodes, int pane) {
    int[] unknowns = new int[nodes.length];
    Arrays.setAll(unknowns, a -> unknown(nodes[a], pane));
    return unknowns;
  }

  /** Numbers the amplitudes, and returns how many unknowns there are. */
  private int number() {
    record Station(int node, RimModes modes) {}
    Map<Station, Integer> first = new HashMap<>();
    int next = unknown(plan.mesh.nodeCount(), 0);
    for (int stretch = 0; stretch < modes.length; stretch++) {
      int count = modes[stretch].count;
      int[] nodes = plan.nodes(plan.cutLine(), stretch);
      amplitudes[stretch] = new int[nodes.length * count];
      for (int j = 0; j < nodes.length; j++) {
        var station = new Station(nodes[j], modes[stretch]);
        if (first.putIfAbsent(station, next) == null) {
          next += count - panes;
        }
        for (int m = 0; m < count; m++) {
          amplitudes[stretch][j * count + m] =
              m < panes ? unknown(nodes[j], m) : first.get(station) + m - panes;
        }
      }
    }
    return next;
  }

  /** The third is the pane, since within the rim the sheets do not touch. */
  private double[][] coordinates() {
    double[][] places = new double[3][size];
    for (int i = 0; i < unknown(plan.mesh.nodeCount(), 0); i++) {
      places[0][i] = plan.mesh.x()[firstSheetNode + i / panes];
      places[1][i] = plan.mesh.y()[firstSheetNode + i / panes];
      places[2][i] = i % panes;
    }
    for (int stretch = 0; stretch < modes.length; stretch++) {
      int[] own = amplitudes[stretch];
      for (int i = 0; i < own.length; i++) {
        places[0][own[i]] = places[0][own[i - i % modes[stretch].count]];
        places[1][own[i]] = places[1][own[i - i % modes[stretch].count]];
      }
    }
    return places;
  }

  /**
   * A straight profile through the thickness, eliminated, leaves a share of each face's heat flow
   * that differs from 1 by s / 2a, with s = (h_f - h_b) / 2 and a = λ / d + (h_f + h_b) / 4.
   */
  private void addSheets() {
    var triangle = new QuadraticTriangle(plan.mesh);
    double[] stiffness = new double[QuadraticTriangle.NODES * QuadraticTriangle.NODES];
    double[] mass = stiffness.clone();
    double[] areas = new double[QuadraticTriangle.POINTS.length];
    List<Pane> glasses = plan.window.glazing().panes();
    double[] conductivity = glasses.stream().mapToDouble(Section::conductivity).toArray();
    double[] stored = glasses.stream().mapToDouble(Pane::heatCapacityPerArea).toArray();
    double[] thickness = glasses.stream().mapToDouble(Pane::thickness).toArray();
    for (int cell = plan.strip.stripCells(); cell < plan.mesh.cells().length; cell++) {
      triangle.integrate(cell, stiffness, mass);
      for (int point = 0; point < areas.length; point++) {
        areas[point] = triangle.moveTo(cell, point);
      }
      for (int pane = 0; pane < panes; pane++) {
        int[] unknowns = unknowns(plan.mesh.cells()[cell], pane);
        conductance.add(unknowns, conductivity[pane] * thickness[pane], stiffness);
        capacity.add(unknowns, stored[pane], mass);
        double front = links[pane + 1];
        double back = links[pane + 2];
        double skew = (front - back) / (4 * conductivity[pane] / thickness[pane] + front + back);
        for (int side = 0; side < 2; side++) {
          double[] weighted = areas.clone();
          Vectors.scale(weighted, side == 0 ? 1 - skew : 1 + skew);
          var piece =
              new Surface.Piece(
                  plan.pointOfCell(cell), unknowns, QuadraticTriangle.SHAPES, weighted);
          faces.get(2 * pane + side).add(piece);
          if (side == 0) {
            sunOnGlass.get(pane).add(piece);
          }
        }
      }
    }
  }

  /**
   * Half of a hole's wall meets the outdoor air, and half the room's. Only single glass is drilled.
   */
  private void addHole(int[] boundary) {
    double half = plan.window.glazing().thickness() / 2;
    for (int side = 0; side < boundary.length / 2; side++) {
      int[] nodes = TriangleMesh.side(boundary, side);
      int[] unknowns = unknowns(nodes, 0);
      double[] exchange = new double[nodes.length * nodes.length];
      for (int q = 0; q < SheetPlan.ALONG.length; q++) {
        double[] shapes = QuadraticTriangle.sideShapes(SheetPlan.ALONG[q]);
        double area = half * length(nodes) * SheetPlan.WEIGHTS[q];
        Surface.addSquare(exchange, area, shapes);
        add(outdoor, unknowns, area * links[0], shapes);
        add(room, unknowns, area * links[panes + 2], shapes);
      }
      conductance.add(unknowns, links[0] + links[panes + 2], exchange);
    }
  }

  private double length(int[] side) {
    Coordinate middle = plan.mesh.point(side[1]);
    return plan.mesh.point(side[0]).distance(middle) + middle.distance(plan.mesh.point(side[2]));
  }

  private static void add(double[] load, int[] unknowns, double scale, double[] values) {
    for (int a = 0; a < unknowns.length; a++) {
      load[unknowns[a]] += scale * values[a];
    }
  }

  /**
   * In a mitre or on a curve a stretch's length changes with u, by the share {@code widening} for
   * each metre. Conduction along the edge leaves that out, since it would turn negative outside a
   * mitre.
   */
  private void addRim(int stretch) {
    RimModes own = modes[stretch];
    int[] unknowns = amplitudes[stretch];
    double length = plan.length(stretch);
    double widening =
        Math.min(
            (length(plan.nodes(plan.cutLine(), stretch)) / length - 1) / plan.cut,
            (1 - LEAST_LENGTH) / Math.abs(own.rim.grid.axis(0).line(0)));
    double[] across = weighted(own.plain.conductance(), widening, own.byDepth.conductance());
    double[][] loads = new double[own.plain.loads().length][];
    Arrays.setAll(loads, k -> weighted(own.plain.loads()[k], widening, own.byDepth.loads()[k]));
    for (int face = 0; face < 2 * panes; face++) {
      // The load exchanges heat by a face's mean temperature, so only what that misses stays here.
      double[] load = loads[face];
      Surface.addSquare(across, -own.rim.coefficient(face) / Arrays.stream(load).sum(), load);
      int mode = panes + face;
      int[] ofFace =
          IntStream.range(0, 3).map(station -> unknowns[station * own.count + mode]).toArray();
      faces
          .get(face)
          .add(piece(plan.pointOfRim(stretch), stretch, ofFace, Arrays.stream(load).sum()));
    }
    for (int pane = 0; pane < panes; pane++) {
      sunOnGlass
          .get(pane)
          .add(piece(plan.pointOfRim(stretch), stretch, unknowns, loads[2 * panes + pane]));
    }
    if (own.section().frameAbsorptance() > 0) {
      sunOnFrame.add(piece(plan.pointOfFrame(stretch), stretch, unknowns, loads[3 * panes + 2]));
    }
    double[] mass = new double[9];
    double[] stiffness = new double[9];
    for (int q = 0; q < SheetPlan.ALONG.length; q++) {
      double[] shapes = QuadraticTriangle.sideShapes(SheetPlan.ALONG[q]);
      double weight = length * SheetPlan.WEIGHTS[q];
      Surface.addSquare(mass, weight, shapes);
      Surface.addSquare(
          stiffness, weight / length / length, QuadraticTriangle.sideSlopes(SheetPlan.ALONG[q]));
      add(outdoor, unknowns, weight, product(shapes, loads[3 * panes]));
      add(room, unknowns, weight, product(shapes, loads[3 * panes + 1]));
    }
    conductance.add(
        unknowns,
        1,
        weighted(product(mass, across, own.count), 1, product(stiffness, own.along, own.count)));
    capacity.add(
        unknowns,
        1,
        product(mass, weighted(own.plain.capacity(), widening, own.byDepth.capacity()), own.count));
  }

  private static double[] weighted(double[] plain, double widening, double[] byDepth) {
    double[] sum = plain.clone();
    Vectors.add(sum, widening, byDepth);
    return sum;
  }

  /** The modes sum to one, so a load's sum is the width of its face. */
  private Surface.Piece piece(int firstPoint, int stretch, int[] unknowns, double... load) {
    double width = Arrays.stream(load).sum();
    double[][] values = new double[SheetPlan.ALONG.length][];
    double[] areas = new double[values.length];
    for (int q = 0; q < values.length; q++) {
      values[q] = product(QuadraticTriangle.sideShapes(SheetPlan.ALONG[q]), load);
      Vectors.scale(values[q], width == 0 ? 0 : 1 / width);
      areas[q] = width * plan.length(stretch) * SheetPlan.WEIGHTS[q];
    }
    return new Surface.Piece(firstPoint, unknowns, values, areas);
  }

  /** The Kronecker product of values by station and by mode. */
  private static double[] product(double[] byStation, double[] byMode) {
    double[] product = new double[byStation.length * byMode.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = byStation[i / byMode.length] * byMode[i % byMode.length];
    }
    return product;
  }

  /** The same of two matrices. */
  private static double[] product(double[] byStation, double[] byMode, int count) {
    double[] product = new double[byStation.length * byMode.length];
    int at = 0;
    for (int row = 0; row < 3 * count; row++) {
      for (int station = 0; station < 3; station++) {
        double factor = byStation[row / count * 3 + station];
        for (int m = row % count * count; m < (row % count + 1) * count; m++) {
          product[at++] = factor * byMode[m];
        }
      }
    }
    return product;
  }

  /** That of a link, which lies before the pane of its number, with a coefficient at each point. */
  public SparseMatrix exchange(int link, double[] coefficients) {
    return Surface.exchange(
        faces.subList(Math.max(0, 2 * link - 1), Math.min(2 * panes, 2 * link + 1)),
        size,
        coefficients);
  }

  public RimModes modes(int stretch) {
    return modes[stretch];
  }

  /**
   * What has these values in the modes, at the start (0), the middle or the end (2) of a stretch.
   */
  public double inRim(double[] state, int stretch, int station, double[] byMode) {
    double sum = 0;
    for (int m = 0; m < byMode.length; m++) {
      sum += byMode[m] * state[amplitudes[stretch][station * byMode.length + m]];
    }
    return sum;
  }

  /** A pane's mean temperature at each node of the plan. Where two frames meet, each gives half. */
  public double[] temperatures(int pane, double[] state) {
    double[] nodal = new double[plan.mesh.nodeCount()];
    for (int stretch = 0; stretch < modes.length; stretch++) {
      double[][] byLine = means.get(modes[stretch])[pane];
      for (int line = 0; line < byLine.length; line++) {
        int[] nodes = plan.strip.lines()[line];
        for (int station = 0; station < 3; station++) {
          nodal[nodes[(2 * stretch + station) % nodes.length]] +=
              (station == 1 ? 1 : 0.5) * inRim(state, stretch, station, byLine[line]);
        }
      }
    }
    for (int node = firstSheetNode; node < nodal.length; node++) {
      nodal[node] = state[unknown(node, pane)];
    }
    return nodal;
  }
}
