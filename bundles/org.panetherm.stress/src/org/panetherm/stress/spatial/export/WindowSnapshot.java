package org.panetherm.stress.spatial.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.Material;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Part;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Trace;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.messages.SnapshotText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.FiniteElements;
import org.panetherm.stress.spatial.Snapshot;
import org.panetherm.stress.spatial.Snapshot.Body;
import org.panetherm.stress.spatial.Snapshot.Cells;
import org.panetherm.stress.spatial.Snapshot.Conductor;
import org.panetherm.stress.spatial.Snapshot.Film;
import org.panetherm.stress.spatial.Snapshot.Flux;
import org.panetherm.stress.spatial.Snapshot.Side;
import org.panetherm.stress.spatial.WindowRun;
import org.panetherm.stress.spatial.body.WindowMesh;
import org.panetherm.stress.spatial.load.BoxFaces;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.SectionModel;
import org.panetherm.stress.spatial.solve.TriangleMap;
import org.panetherm.stress.spatial.solve.VolumeModel;
import org.panetherm.stress.spatial.solve.WindowModel;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** Takes the {@link Snapshot} of a window in one load case, under one shadow. */
public final class WindowSnapshot {
  private final WindowMesh mesh;
  private final BoxFaces system;
  private final Conditions conditions;
  private final WindowLoading loading;
  private final WindowInputs drive;
  private final LoadCase loadCase;

  /** By step. */
  private final List<double[]> coefficients = new ArrayList<>();

  private final List<double[]> inputs = new ArrayList<>();

  private WindowSnapshot(WindowMesh mesh, WindowLoading loading, LoadCase loadCase) {
    this.loading = loading;
    drive = loading.drive(loadCase);
    this.mesh = mesh;
    conditions = loading.conditions();
    this.loadCase = loadCase;
    system = new BoxFaces(mesh, loading);
  }

  /** At the worst moment of a pane, counted from 0. */
  public static Snapshot of(
      FiniteElements method,
      Window window,
      Conditions conditions,
      LoadCase loadCase,
      Shadow shadow,
      int pane) {
    loadCase.requireSuits(method.isTransient());
    boolean onBoxes =
        window.contour().isPlain()
                && shadow.course().isEmpty()
                && conditions.modelling().softBorder() == 0
            || method.dimension() == 2;
    if (onBoxes && !window.neighbours().isEmpty()) {
      throw new CalculationException(StressErrorText.NEIGHBOURS_NOT_EXPORTED.of());
    }
    try {
      var run = new WindowRun(method, window, conditions, Progress.NONE);
      if (!onBoxes) {
        return panesAlone(window, loadCase, run.reportedHistories(shadow, loadCase), pane);
      }
      WindowModel model = run.reportedModel(shadow);
      WindowMesh mesh =
          model instanceof VolumeModel solid ? solid.mesh : ((SectionModel) model).mesh;
      return new WindowSnapshot(mesh, WindowLoading.of(window, conditions), loadCase)
          .take(model, pane);
    } catch (SolverException e) {
      throw new CalculationException(StressErrorText.MODEL_NOT_SOLVED.of(method.text(), e));
    }
  }

  /** Each pane's plate at its own worst moment. No other program knows the rim's modes. */
  private static Snapshot panesAlone(
      Window window, LoadCase loadCase, List<PaneHistory> histories, int worst) {
    Section section = window.sections().get(0);
    List<Text> notes = new ArrayList<>(List.of(SnapshotText.PLATES_ALONE.of()));
    List<Snapshot.FreePane> panes = new ArrayList<>();
    for (int i = 0; i < histories.size(); i++) {
      PaneHistory history = histories.get(i);
      Material glass = PaneSnapshot.glass(window.glazing(), i);
      panes.add(
          ((TriangleMap) history.fieldPlate())
              .snapshot(
                  Part.pane(i).text(),
                  (section.front(i) + section.back(i)) / 2,
                  glass,
                  history.worst().nodal()));
      notes.add(surfaceTerm(window.glazing(), i, history.worst()));
    }
    return Snapshot.of(notes, loadCase.climate().step(), histories.get(worst).worstStep(), panes);
  }

  private static Text surfaceTerm(Glazing glazing, int pane, WindowModel.Moment moment) {
    double[] edge = moment.edge();
    return SnapshotText.WITH_SURFACE_TERM.of(
        Part.pane(pane).text(),
        Figure.of(glazing.panes().get(pane).stressPerKelvin() * edge[Peak.highest(edge)] / 1e6));
  }

  private Snapshot take(WindowModel model, int pane) {
    Glazing glazing = mesh.section.glazing();
    List<PaneHistory> histories =
        PaneHistory.run(model, glazing, loading.drive(loadCase), Progress.NONE::checkCancelled);
    int moment = histories.get(pane).worstStep();

    double[] state = null;
    while (drive.next()) {
      coefficients.add(drive.load().coefficients());
      inputs.add(drive.load().inputs());
      if (drive.step() <= moment) {
        state = drive.apply(model.heat(), state);
      }
    }
    double[] temperatures = model.heat().temperatures(state);
    List<Text> notes = notes();
    List<Snapshot.Plate> plates = new ArrayList<>();
    for (int i = 0; i < histories.size(); i++) {
      double stress = histories.get(i).trace.values(Trace.STRESS)[moment];
      if (model instanceof VolumeModel) {
        WindowModel.Moment now = model.at(i, state, Double.NaN, Double.NaN);
        notes.add(surfaceTerm(glazing, i, now));
        stress = Arrays.stream(now.response().edge()).max().orElseThrow();
      }
      plates.add(
          new PaneSnapshot(model, mesh, i, histories.get(i)).take(temperatures, moment, stress));
    }
    return new Snapshot(
        notes, loadCase.climate().step(), inputs.size(), moment, body(temperatures), plates);
  }

  private List<Text> notes() {
    List<Text> notes = new ArrayList<>();
    notes.add(SnapshotText.PANE_AXES.of());
    notes.add(mesh.depth == 2 ? SnapshotText.SOLID_MODEL.of() : SnapshotText.CUT_MODEL.of());
    if (!system.gapFaces.isEmpty()) {
      notes.add(SnapshotText.GAP_FILMS.of());
    }
    return notes;
  }

  private Body body(double[] temperatures) {
    Mesh cells = mesh.grid.mesh();
    Map<Conductor, Integer> materials = new LinkedHashMap<>();
    int[] materialOfCell = new int[cells.cellCount()];
    for (int cell = 0; cell < materialOfCell.length; cell++) {
      var material = new Conductor(mesh.solid(cell).conductivity(), mesh.solid(cell).capacity());
      materials.putIfAbsent(material, materials.size());
      materialOfCell[cell] = materials.get(material);
    }
    return new Body(
        new Cells(cells.coordinates(), cells.cells()),
        List.copyOf(materials.keySet()),
        materialOfCell,
        films(),
        sun(),
        temperatures);
  }

  private List<Film> films() {
    List<Film> films = new ArrayList<>();
    films.add(
        new Film(
            SnapshotText.OUTDOOR_AIR.of(),
            sides(system.outdoor),
            series(step -> conditions.outsideCoefficient()),
            input(WindowInputs.OUTDOOR)));
    films.add(
        new Film(
            SnapshotText.ROOM_AIR.of(),
            sides(system.room),
            series(step -> conditions.insideCoefficient()),
            input(WindowInputs.ROOM)));
    for (int i = 0; i < system.gapFaces.size(); i++) {
      var byShare =
          system.gapFaces.get(i).stream()
              .collect(
                  Collectors.groupingBy(
                      face -> mesh.shaded(face.cell()), TreeMap::new, Collectors.toList()));
      for (var group : byShare.entrySet()) {
        films.add(gapFilm(i / 2, i % 2, group.getKey(), group.getValue()));
      }
    }
    return films;
  }

  /** On a partly shaded face, the films of the two zones add up to one. */
  private Film gapFilm(int gap, int side, double shaded, List<Face> faces) {
    double[] coefficient =
        series(
            step ->
                (1 - shaded) * coefficients.get(step)[drive.coefficient(gap, WindowInputs.SUNLIT)]
                    + shaded * coefficients.get(step)[drive.coefficient(gap, WindowInputs.SHADED)]);
    double[] temperature =
        series(
            step ->
                ((1 - shaded) * inputs.get(step)[drive.input(gap, WindowInputs.SUNLIT, side)]
                        + shaded * inputs.get(step)[drive.input(gap, WindowInputs.SHADED, side)])
                    / coefficient[step]);
    Text name =
        (side == 0 ? SnapshotText.OUTER_FACE : SnapshotText.INNER_FACE)
            .of(Part.gap(gap).text(), Figure.of(100 * shaded));
    return new Film(name, sides(faces), coefficient, temperature);
  }

  private Flux sun() {
    List<Face> lit = new ArrayList<>();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int pane = 0; pane <= system.gapFaces.size() / 2; pane++) {
      for (Face face : pane == 0 ? system.outdoor : system.gapFaces.get(2 * pane - 1)) {
        double share = system.sunOn(face, pane);
        if (share != 0) {
          lit.add(face);
          shares.add(share);
        }
      }
    }
    return new Flux(sides(lit), shares.build().toArray(), input(WindowInputs.SUN));
  }

  private double[] input(int index) {
    return series(step -> inputs.get(step)[index]);
  }

  private double[] series(IntToDoubleFunction ofStep) {
    return IntStream.range(0, inputs.size()).mapToDouble(ofStep).toArray();
  }

  static List<Side> sides(List<Face> faces) {
    return faces.stream().map(face -> new Side(face.cell(), face.axis(), face.upper())).toList();
  }
}
