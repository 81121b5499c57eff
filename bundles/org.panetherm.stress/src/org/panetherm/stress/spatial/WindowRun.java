package org.panetherm.stress.spatial;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Specimen;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Contour;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.geometry.Hole;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.TimedBand;
import org.panetherm.stress.spatial.load.WindowInputs;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.result.MeshRemarks;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.result.WindowRemarks;
import org.panetherm.stress.spatial.solve.CoarseAndFineRun;
import org.panetherm.stress.spatial.solve.MovingModel;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.Peak;
import org.panetherm.stress.spatial.solve.SectionModel;
import org.panetherm.stress.spatial.solve.SheetModel;
import org.panetherm.stress.spatial.solve.VolumeModel;
import org.panetherm.stress.spatial.solve.WindowModel;
import org.panetherm.text.Text;

/** The 2D or 3D model of a window, for all its shadows and load cases. */
public record WindowRun(
    FiniteElements method, Window window, Conditions conditions, Progress progress)
    implements SpecimenRun {
  MethodResult calculate(List<LoadCase> cases) {
    if (window.rack().isPresent()) {
      throw new CalculationException(StressErrorText.METHOD_NOT_FOR_RACKS.of(method.text()));
    }
    if (method.dimension() == 2
        && window.neighbours().stream().anyMatch(one -> one.extent().isPresent())) {
      throw new CalculationException(
          StressErrorText.METHOD_NOT_FOR_PARTIAL_COVER.of(method.text()));
    }
    if (!window.contour().isPlain() && !isOnSheets()) {
      throw new CalculationException(
          method.dimension() == 2
              ? ShapeText.METHOD_NEEDS_PLAIN_RECTANGLE.of(method.text())
              : ShapeText.VOLUME_NEEDS_PLAIN_RECTANGLE.of());
    }
    Modelling modelling = conditions.modelling();
    List<Shadow> shadows = modelling.shadowsOr(Shadow.Shape.HORIZONTAL);
    List<CaseResult> results = under(shadows, cases);
    var remarks =
        new WindowRemarks(
            method, window, conditions, new MeshRemarks(method, window, modelling, shadows));
    return result(results, remarks.assumptions(cases), remarks.warnings(results));
  }

  @Override
  public Specimen specimen() {
    return window;
  }

  @Override
  public Outline outline() {
    return window.contour().outline();
  }

  @Override
  public List<List<Hole>> drillings() {
    return List.of(window.contour().holes());
  }

  @Override
  public Modelling modelling() {
    return conditions.modelling();
  }

  @Override
  public double tilt() {
    return conditions.tilt();
  }

  @Override
  public double shadeShare() {
    return conditions.shadeShare();
  }

  @Override
  public WindowRun part(double share) {
    return new WindowRun(method, window, conditions, progress.scaled(share));
  }

  /**
   * Where a shadow has just withdrawn, the glass warms faster than its frame. A standing shadow
   * misses that, so one run keeps all of the frame in the shade.
   */
  @Override
  public Optional<WindowRun> withShadedFrame() {

    Contour contour = window.contour();
    UnaryOperator<Frame> dimmed =
        frame ->
            new Frame(frame.name(), conditions.shadeShare() * frame.absorptance(), frame.pieces());
    return Optional.of(
        new WindowRun(
            method,
            new Window(
                window.glazing(),
                window.width(),
                window.height(),
                window.frame().map(dimmed),
                window.neighbours(),
                new Contour(
                    contour.outline(),
                    contour.holes(),
                    contour.frames().stream().map(dimmed).toList())),
            conditions,
            progress));
  }

  @Override
  public Screen screen(MovingShadow shadow) {
    WindowModel standing =
        withShadedFrame().orElseThrow().sheets(Shadow.of(Shadow.Shape.HORIZONTAL), base());
    return new Screen(loadCase -> stresses(standing, loadCase), movingModel(shadow, base())::run);
  }

  /** By pane and step, in K. */
  private double[][] stresses(WindowModel model, LoadCase loadCase) {
    WindowInputs drive = WindowLoading.of(window, conditions).drive(loadCase);
    double[][] stresses = new double[window.glasses().size()][loadCase.climate().size()];
    double[] state = null;
    while (drive.next()) {
      progress.checkCancelled();
      state = drive.apply(model.heat(), state);
      for (int pane = 0; pane < stresses.length; pane++) {
        double[] edge = model.at(pane, state, 0, 0).edge();
        stresses[pane][drive.step()] = edge[Peak.highest(edge)];
      }
    }
    return stresses;
  }

  private CoarseAndFineRun meshes() {
    return new CoarseAndFineRun(base(), progress, 1, conditions.modelling().reduced());
  }

  WindowModel sheets(Shadow shadow, Resolution resolution) {
    return new SheetModel(
        window,
        besideExtents(shadow.on(window.width(), window.height())),
        conditions,
        WindowLoading.of(window, conditions),
        scale(resolution),
        method.isTransient(),
        progress::checkCancelled);
  }

  MovingModel movingModel(MovingShadow shadow, Resolution resolution) {
    List<Shade.Border> borders =
        besideExtents(new Shade(window.width(), window.height(), List.of())).borders();
    return new MovingModel(
        window, conditions, shadow, borders, scale(resolution), progress::checkCancelled);
  }

  @Override
  public List<List<PaneReport>> standing(Shadow shadow, List<LoadCase> cases) {
    WindowLoading loading = WindowLoading.of(window, conditions);
    Shade shade = shadow.on(window.width(), window.height());
    return meshes()
        .run(
            cases,
            resolution -> isOnSheets() ? sheets(shadow, resolution) : onBoxes(shadow, resolution),
            (model, loadCase) ->
                PaneHistory.run(
                    model, window.glazing(), loading.drive(loadCase), progress::checkCancelled),
            (loadCase, coarse, fine) ->
                IntStream.range(0, fine.size())
                    .mapToObj(
                        i ->
                            report(
                                    i,
                                    loadCase,
                                    coarse.get(i),
                                    fine.get(i),
                                    shadow.textOn(window.width(), window.height()),
                                    shade)
                                .filmed(coarse.get(i), fine.get(i), step -> shade))
                    .toList());
  }

  @Override
  public List<List<PaneReport>> moving(MovingShadow shadow, List<LoadCase> cases) {
    return new CoarseAndFineRun(base(), progress, 1, false)
        .run(
            cases,
            resolution -> movingModel(shadow, resolution),
            MovingModel::run,
            (loadCase, coarse, fine) ->
                IntStream.range(0, fine.size())
                    .mapToObj(i -> report(i, loadCase, coarse.get(i), fine.get(i), shadow))
                    .toList());
  }

  private PaneReport report(
      int pane, LoadCase loadCase, PaneHistory coarse, PaneHistory fine, MovingShadow shadow) {
    return at(
            shadow,
            loadCase,
            fine.worstAt(),
            (name, shade) -> report(pane, loadCase, coarse, fine, name, shade))
        .filmed(coarse, fine, shades(shadow, loadCase));
  }

  private double scale(Resolution resolution) {
    return resolution.scale(conditions.modelling().accuracy());
  }

  /** The model on boxes, on the mesh whose results are reported. */
  public WindowModel reportedModel(Shadow shadow) {
    return onBoxes(shadow, base().halved());
  }

  /** Runs one load case on sheets and rim, on the mesh whose results are reported. */
  public List<PaneHistory> reportedHistories(Shadow shadow, LoadCase loadCase) {
    if (shadow.course().isEmpty()) {
      return PaneHistory.run(
          sheets(shadow, base().halved()),
          window.glazing(),
          WindowLoading.of(window, conditions).drive(loadCase),
          progress::checkCancelled);
    }
    return movingModel(new TimedBand(shadow, window.width(), window.height()), base().halved())
        .run(loadCase);
  }

  private PaneReport report(
      int pane, LoadCase loadCase, PaneHistory coarse, PaneHistory fine, Text shadow, Shade shade) {
    // Beside a step between zones the error only halves with the mesh.
    boolean steps = method.dimension() == 2;
    var onBase =
        new PaneReport.Coarse(
            coarse.edge().value(),
            steps
                ? 2 * PaneReport.error(fine.edge().value(), coarse.edge().value())
                : fine.error(coarse, false),
            fine.hole().isPresent() ? fine.error(coarse, true) : 0,
            steps ? OptionalDouble.empty() : OptionalDouble.of(coarse.principal().value()));
    return PaneReport.of(
        pane,
        window.glazing().panes().get(pane).stressPerKelvin(),
        loadCase,
        fine,
        onBase,
        shadow,
        shade);
  }

  Resolution base() {
    Accuracy accuracy = conditions.modelling().accuracy();
    return method.dimension() == 2 ? Resolution.ofPlane(accuracy) : Resolution.of(accuracy);
  }

  private Shade besideExtents(Shade shade) {
    return shade.beside(
        window.neighbours().stream()
            .flatMap(one -> one.extent().stream())
            .map(extent -> extent.on(window.width(), window.height()))
            .toList());
  }

  private WindowModel onBoxes(Shadow shadow, Resolution resolution) {
    Section section = window.section();
    Shade shade = besideExtents(shadow.on(window.width(), window.height()));
    WindowLoading loading = WindowLoading.of(window, conditions);
    if (method.dimension() == 3) {
      return new VolumeModel(
          section, shade, loading, resolution, method.isTransient(), progress::checkCancelled);
    }
    var model =
        new SectionModel(
            section,
            shadow,
            shade,
            loading,
            resolution,
            method.isTransient(),
            progress::checkCancelled);
    if (resolution.parts() > 1) {
      model.fieldPlate();
    } // once, before several threads ask for it
    return model;
  }
}
