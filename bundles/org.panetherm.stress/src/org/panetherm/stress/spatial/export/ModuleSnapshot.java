package org.panetherm.stress.spatial.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Material;
import org.panetherm.glazing.Ply;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Trace;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.SnapshotText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.stress.spatial.ModuleRun;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Conductor;
import org.panetherm.stress.spatial.Snapshot.Film;
import org.panetherm.stress.spatial.Snapshot.Side;
import org.panetherm.stress.spatial.Snapshot.Term;
import org.panetherm.stress.spatial.body.ModuleBoxes;
import org.panetherm.stress.spatial.body.ModuleLayers;
import org.panetherm.stress.spatial.body.ModulePlan;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;
import org.panetherm.stress.spatial.solve.BoxPlate;
import org.panetherm.stress.spatial.solve.GlassHistory;
import org.panetherm.stress.spatial.solve.ModuleModel;
import org.panetherm.text.Text;

/**
 * Takes the {@link Snapshot} of a module in one load case, under one shadow.
 *
 * <p>The 2D plate becomes one layer of solid cells, whose two faces each get half of every film and
 * of the sun. By symmetry they are equally warm, so the layer is exactly the plate.
 */
public final class ModuleSnapshot {
  private final ModuleModel model;
  private final ModuleBoxes boxes;
  private final ModulePlan plan;
  private final PvModule module;
  private final LoadCase loadCase;
  private final boolean layered;
  private final Grid solid;

  /** By step and region of the back. */
  private final List<double[]> backCoefficients = new ArrayList<>();

  private final List<double[]> backTemperatures = new ArrayList<>();

  /**
   * What a face exchanges heat with: outdoor air by a coefficient, and each region of the back by a
   * share.
   */
  private record Exchange(Text name, double outdoor, List<Double> shares) {}

  private ModuleSnapshot(ModuleModel model, LoadCase loadCase) {
    this.model = model;
    this.loadCase = loadCase;
    boxes = (ModuleBoxes) model.body;
    plan = model.plan;
    module = plan.module;
    layered = model.body instanceof ModuleLayers;
    solid =
        layered
            ? boxes.grid()
            : new Grid(
                plan.grid.axis(0),
                plan.grid.axis(1),
                new Axis(new double[] {0, module.thickness()}));
  }

  /** At the worst moment of a glass, counted from 0. */
  public static Snapshot of(
      FiniteElements method,
      PvModule module,
      ModuleConditions conditions,
      LoadCase loadCase,
      Shadow shadow,
      int glass) {
    loadCase.requireSuits(method.isTransient());

    try {
      var run = new ModuleRun(method, module, conditions, Progress.NONE);
      if (module.fittings().isDrilled() || !shadow.course().isEmpty()) {
        List<GlassHistory> glasses = run.reportedHistories(shadow, loadCase);
        return Snapshot.of(
            List.of(SnapshotText.PLATES_ALONE.of()),
            loadCase.climate().step(),
            glasses.get(glass).pane.worstStep(),
            glasses.stream().map(GlassHistory::snapshot).toList());
      }
      ModuleModel model = run.onBoxes(shadow);
      return new ModuleSnapshot(model, loadCase).take(glass);
    } catch (SolverException e) {
      throw new CalculationException(StressErrorText.MODEL_NOT_SOLVED.of(method.text(), e));
    }
  }

  private Snapshot take(int worstGlass) {
    List<GlassHistory> sheets = model.run(loadCase);
    int moment = sheets.get(worstGlass).pane.worstStep();
    ModuleBackBoundary behind = ModuleBackBoundary.of(module, plan.conditions);
    double[] state = null;
    double[] temperatures = null;
    for (int step = 0; step < loadCase.climate().size(); step++) {
      state = model.moveTo(loadCase, step, behind, state);
      backCoefficients.add(behind.coefficients.clone());
      backTemperatures.add(behind.temperatures.clone());
      if (step == moment) {
        temperatures = onSolid(model.heat.temperatures(state));
      }
    }
    List<Snapshot.Plate> plates = new ArrayList<>();
    for (int glass = 0; glass < module.plies().size(); glass++) {
      plates.add(
          plate(glass)
              .take(
                  temperatures, moment, sheets.get(glass).pane.trace.values(Trace.STRESS)[moment]));
    }
    return new Snapshot(
        notes(),
        loadCase.climate().step(),
        loadCase.climate().size(),
        moment,
        body(behind, temperatures),
        plates);
  }

  private double[] onSolid(double[] temperatures) {
    if (layered) {
      return temperatures;
    }
    double[] both = new double[solid.mesh().nodeCount()];
    for (int i = 0; i <= solid.axis(0).cells(); i++) {
      for (int j = 0; j <= solid.axis(1).cells(); j++) {
        both[solid.node(i, j, 0)] = temperatures[plan.grid.node(i, j)];
        both[solid.node(i, j, 1)] = temperatures[plan.grid.node(i, j)];
      }
    }
    return both;
  }

  private PlateSnapshot plate(int glass) {
    Ply ply = module.plies().get(glass);
    double front = glass == 0 ? 0 : module.thickness() - ply.thickness();
    double from = layered ? front : 0;
    double to = layered ? front + ply.thickness() : module.thickness();
    var onBoxes = (BoxPlate) model.plate(glass);
    Mesh face = onBoxes.grid.mesh();
    double[][] at = face.coordinates();
    List<List<List<Term>>> blends =
        IntStream.range(0, face.cellCount())
            .mapToObj(
                cell ->
                    Arrays.stream(face.nodes(cell))
                        .mapToObj(
                            node -> PlateSnapshot.mean(solid, at[0][node], at[1][node], from, to))
                        .toList())
            .toList();
    return new PlateSnapshot(
        Part.glass(glass).text(),
        onBoxes,
        front + ply.thickness() / 2,
        ply.material(),
        List.of(),
        blends);
  }

  private List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    notes.add(SnapshotText.MODULE_AXES.of());
    notes.add(layered ? SnapshotText.LAYERED_MODEL.of() : SnapshotText.PLATE_MODEL.of());
    if (!(plan.conditions.mounting() instanceof Mounting.Free)) {
      notes.add(SnapshotText.BACK_FILMS.of());
    }
    return notes;
  }

  private int column(int cell) {
    return plan.grid.cell(solid.index(cell, 0), solid.index(cell, 1));
  }

  private Snapshot.Body body(ModuleBackBoundary behind, double[] temperatures) {
    Mesh cells = solid.mesh();
    Material glass = module.front().material();
    Map<Conductor, Integer> materials = new LinkedHashMap<>();
    int[] materialOfCell = new int[cells.cellCount()];
    for (int cell = 0; cell < materialOfCell.length; cell++) {
      var material =
          layered
              ? new Conductor(boxes.conductivity(cell), boxes.capacity(cell))
              : new Conductor(glass.conductivity(), glass.density() * glass.heatCapacity());
      materials.putIfAbsent(material, materials.size());
      materialOfCell[cell] = materials.get(material);
    }
    Map<Exchange, List<Face>> faces =
        solid.boundary().stream()
            .filter(face -> !ModulePlan.isEnd(solid, face) || plan.isEdge(solid, face))
            .collect(
                Collectors.groupingBy(
                    face -> exchange(face, behind), LinkedHashMap::new, Collectors.toList()));
    List<Film> films =
        faces.entrySet().stream()
            .filter(
                group ->
                    group.getKey().outdoor > 0
                        || group.getKey().shares.stream().anyMatch(share -> share > 0))
            .map(group -> film(group.getKey(), group.getValue()))
            .toList();
    return new Snapshot.Body(
        new Snapshot.Cells(cells.coordinates(), cells.cells()),
        List.copyOf(materials.keySet()),
        materialOfCell,
        films,
        sun(),
        temperatures);
  }

  private Exchange exchange(Face face, ModuleBackBoundary behind) {
    double front = plan.conditions.frontCoefficient();
    if (ModulePlan.isEnd(solid, face)) {
      return new Exchange(SnapshotText.EDGE.of(), plan.conditions.edgeCoefficient(), List.of());
    }
    if (layered && face.axis() == 2 && !face.upper()) {
      return new Exchange(SnapshotText.FRONT.of(), front, List.of());
    }
    int column = column(face.cell());
    List<Double> shares =
        IntStream.range(0, behind.coefficients.length)
            .mapToObj(
                region ->
                    (layered ? 1 : 0.5)
                        * plan.backShare(behind, region, column, plan.shaded(column)))
            .toList();
    return layered
        ? new Exchange(SnapshotText.BACK.of(), 0, shares)
        : new Exchange(SnapshotText.BOTH_SIDES.of(), front / 2, shares);
  }

  /** Several films on one face add up to one. */
  private Film film(Exchange exchange, List<Face> faces) {
    double[] coefficient = new double[loadCase.climate().size()];
    double[] temperature = new double[coefficient.length];
    for (int step = 0; step < coefficient.length; step++) {
      coefficient[step] = exchange.outdoor;
      double gain = exchange.outdoor * loadCase.climate().outdoor(step);
      for (int region = 0; region < exchange.shares.size(); region++) {
        double own = exchange.shares.get(region) * backCoefficients.get(step)[region];
        coefficient[step] += own;
        gain += own * backTemperatures.get(step)[region];
      }
      temperature[step] = coefficient[step] > 0 ? gain / coefficient[step] : 0;
    }
    return new Film(exchange.name, WindowSnapshot.sides(faces), coefficient, temperature);
  }

  private Snapshot.Flux sun() {
    List<Side> sides = new ArrayList<>();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int cell = 0; cell < solid.mesh().cellCount(); cell++) {
      for (boolean upper : new boolean[] {false, true}) {
        double share = plan.sunlit(column(cell)) * (within(cell) / 2 + (upper ? 0 : onFront(cell)));
        if (share != 0) {
          sides.add(new Side(cell, 2, upper));
          shares.add(share);
        }
      }
    }
    return new Snapshot.Flux(
        sides,
        shares.build().toArray(),
        IntStream.range(0, loadCase.climate().size())
            .mapToDouble(loadCase.climate()::irradiance)
            .toArray());
  }

  /** The share of the sun that a cell absorbs throughout. */
  private double within(int cell) {
    double clear = module.absorption().clear();
    if (!layered) {
      return clear + plan.surplus(column(cell));
    }
    double glass = module.front().thickness();
    return solid.centre(cell, 2) < glass
        ? clear * solid.axis(2).width(solid.index(cell, 2)) / glass
        : 0;
  }

  /**
   * The share that it absorbs at its outward face: as part of the active layer, or of the frame's
   * adhesive.
   */
  private double onFront(int cell) {
    if (!(model.body instanceof ModuleLayers layers)) {
      return 0;
    }
    int layer = solid.index(cell, 2);
    if (layer == solid.axis(2).nearestLine(layers.absorbing)) {
      return plan.surplus(column(cell));
    }
    boolean adhesive = layer == solid.axis(2).nearestLine(module.thickness());
    return adhesive && module.back() instanceof PvModule.Backing.Glass
        ? (1 - module.absorption().clear())
            * (1 - plan.active(column(cell)))
            * module.frame().orElseThrow().absorptance()
        : 0;
  }
}
