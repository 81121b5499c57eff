package org.panetherm.stress.spatial.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Grading;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.plate.PlateTemperature;
import org.panetherm.fem.triangle.ElementSizes;
import org.panetherm.fem.triangle.Ring;
import org.panetherm.fem.triangle.StripMesher;
import org.panetherm.fem.triangle.TriangleMesh;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.geometry.Polygon;
import org.panetherm.stress.messages.ModuleFaultText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.spatial.Lazy;
import org.panetherm.stress.spatial.body.ModuleBody;
import org.panetherm.stress.spatial.body.ModuleBoxes;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.body.ModuleSheets;

/**
 * A module's glass as a free plate, because the encapsulant and the adhesive are soft. A drilled
 * one has a mesh of its own, and takes the temperatures of the undrilled module.
 *
 * @param nodal turns the temperatures of the body into those of the plate's nodes
 */
record GlassPlate(PlateMap map, boolean cutsUpright, UnaryOperator<double[]> nodal)
    implements Plates {
  /**
   * In m, at the usual scale: of an element along the edge, and where a shadow's border meets it.
   */
  private static final double EDGE = 0.02;

  private static final double CROSSING = 0.006;

  /** Any larger, and it would miss the gaps between cells. */
  private static final double LARGEST = 0.05;

  /** By glass. Those that share their plate and their temperatures are the same object. */
  static List<GlassPlate> of(ModuleBody body, Runnable checkpoint) {
    ModulePlan plan = body.plan();
    var undrilled = new Lazy<>(() -> undrilled(body, checkpoint));
    var bySheet = new GlassPlate[body.sheets()];
    List<GlassPlate> plates = new ArrayList<>();
    for (int glass = 0; glass < plan.module.plies().size(); glass++) {
      int sheet = Math.min(glass, body.sheets() - 1);
      List<Hole> holes = plan.module.fittings().holes(glass);
      if (holes.isEmpty() && bySheet[sheet] == null) {
        bySheet[sheet] =
            new GlassPlate(
                undrilled.get(),
                plan.cutAxis() == 1,
                all ->
                    body instanceof ModuleSheets
                        ? mirrored(plan, body.sheet(sheet, all))
                        : body.sheet(sheet, all));
      }
      plates.add(holes.isEmpty() ? bySheet[sheet] : drilled(body, sheet, holes, checkpoint));
    }
    return plates;
  }

  private static PlateMap undrilled(ModuleBody body, Runnable checkpoint) {
    ModulePlan plan = body.plan();
    if (body instanceof ModuleBoxes) {
      return new BoxPlate(plan.grid.axis(0), plan.grid.axis(1), plan.shade, checkpoint);
    }
    Axis x = plan.whole(0);
    Axis y = plan.whole(1);
    return new TriangleMap(
        TriangleMesh.of(new Grid(x, y), plan.shade.width() / 2, plan.shade.height() / 2),
        Outline.rectangle(plan.shade.width(), plan.shade.height()),
        () -> x.divided(2),
        () -> y.divided(2),
        checkpoint);
  }

  /** From the nodes of a plan's triangles to those of the whole module's. */
  private static double[] mirrored(ModulePlan plan, double[] part) {
    int row = 2 * plan.grid.axis(0).cells() + 1;
    int column = part.length / row;
    int wholeRow = plan.isHalf(0) ? 2 * row - 1 : row;
    double[] whole = new double[wholeRow * (plan.isHalf(1) ? 2 * column - 1 : column)];
    for (int j = 0, node = 0; node < whole.length; j++) {
      for (int i = 0; i < wholeRow; i++) {
        whole[node++] = part[Math.min(i, 2 * row - 2 - i) + row * Math.min(j, 2 * column - 2 - j)];
      }
    }
    return whole;
  }

  private static GlassPlate drilled(
      ModuleBody body, int sheet, List<Hole> holes, Runnable checkpoint) {
    ModulePlan plan = body.plan();
    TriangleMesh mesh = mesh(plan, holes);
    int order = body instanceof ModuleSheets ? 2 : 1;
    int[][] nodes = new int[mesh.nodeCount()][(order + 1) * (order + 1)];
    double[][] weights = new double[mesh.nodeCount()][(order + 1) * (order + 1)];
    for (int node = 0; node < nodes.length; node++) {
      plan.locate(new Point(mesh.x()[node], mesh.y()[node]), order, nodes[node], weights[node]);
    }
    return new GlassPlate(
        new TriangleMap(
            mesh,
            Outline.rectangle(plan.shade.width(), plan.shade.height()),
            () -> raster(plan, 0, order, holes),
            () -> raster(plan, 1, order, holes),
            checkpoint),
        plan.cutAxis() == 1,
        all -> {
          double[] onPlan = body.sheet(sheet, all);
          double[] own = new double[nodes.length];
          Arrays.setAll(own, node -> TriangleMesh.blend(onPlan, nodes[node], weights[node]));
          return own;
        });
  }

  private static TriangleMesh mesh(ModulePlan plan, List<Hole> holes) {
    double scale = plan.resolution.scale(plan.conditions.modelling().accuracy());
    Shade shade = plan.shade;
    double largest = Math.max(LARGEST, Math.sqrt(shade.width() * shade.height()) / 30);
    var sizes = new ElementSizes(0.35 * Math.sqrt(scale), scale * largest);
    for (Shade.Border border : shade.borders()) {
      sizes.refine(coordinate(border.from()), coordinate(border.to()), 1.5 * EDGE * scale);
    }
    shade.crossings().forEach(point -> sizes.refine(coordinate(point), CROSSING * scale));
    var outline =
        new Ring(
            Polygon.rectangle(0, 0, shade.width(), shade.height()).corners().stream()
                .map(GlassPlate::coordinate)
                .toList());
    return StripMesher.mesh(
            outline,
            List.of(),
            holes.stream()
                .map(hole -> new StripMesher.Circle(coordinate(hole.centre()), hole.diameter() / 2))
                .toList(),
            new StripMesher.Wishes(new double[] {0}, EDGE * scale, 0, 0.15 * scale, sizes))
        .orElseThrow(() -> new CalculationException(ModuleFaultText.HOLES_NOT_MESHED.of()))
        .mesh();
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /** The plan's own lines, and more at the holes. */
  private static Axis raster(ModulePlan plan, int axis, int order, List<Hole> holes) {
    double length = plan.shade.length(axis);
    var grading = new Grading(0, length, 2, length);
    Arrays.stream(plan.whole(axis).divided(order).lines()).forEach(grading::through);
    holes.forEach(hole -> grading.refine(hole.centre().along(axis), hole.diameter() / 5));
    return grading.axis();
  }

  /** The same glass on triangles, as an export needs it. */
  GlassPlate onTriangles(ModuleBody body, int glass) {
    return map instanceof TriangleMap
        ? this
        : drilled(body, Math.min(glass, body.sheets() - 1), List.of(), () -> {});
  }

  /** To each of some temperatures of the body. */
  List<Response> respond(double[]... temperatures) {
    List<double[]> fields = Arrays.stream(temperatures).map(nodal).toList();
    return map instanceof BoxPlate boxes
        ? boxes.respond(
            fields.stream().map(field -> PlateTemperature.nodal(boxes.grid.mesh(), field)).toList())
        : ((TriangleMap) map).respond(fields);
  }

  @Override
  public PlateMap edgePlate() {
    return map;
  }

  @Override
  public PlateMap fieldPlate() {
    return map;
  }
}
