package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Modelling;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Reading;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.messages.ShapeText;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;
import org.panetherm.stress.spatial.body.Resolution;
import org.panetherm.stress.spatial.load.CastShadow;
import org.panetherm.stress.spatial.load.MovingShadow;
import org.panetherm.stress.spatial.load.TimedBand;
import org.panetherm.stress.spatial.load.WindowLoading;
import org.panetherm.stress.spatial.result.CastRemarks;
import org.panetherm.stress.spatial.result.MeshRemarks;
import org.panetherm.stress.spatial.result.PaneReport;
import org.panetherm.stress.spatial.result.WindowRemarks;
import org.panetherm.stress.spatial.solve.CoarseAndFineRun;
import org.panetherm.stress.spatial.solve.MovingModel;
import org.panetherm.stress.spatial.solve.PaneHistory;
import org.panetherm.stress.spatial.solve.SectionModel;
import org.panetherm.stress.spatial.solve.SheetModel;
import org.panetherm.stress.spatial.solve.VolumeModel;
import org.panetherm.stress.spatial.solve.WindowModel;
import org.panetherm.text.Text;

/** The 2D or 3D model of a window, for all its shadows and load cases. */
public record WindowRun(
    FiniteElements method, Window window, Conditions conditions, Progress progress) {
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
    WindowRun each = part(1.0 / (shadows.size() + (modelling.casts() ? 1 : 0)));
    List<List<List<PaneReport>>> byShadow = new ArrayList<>();
    for (Shadow shadow : shadows) {
      byShadow.add(
          shadow.course().isEmpty()
              ? each.standing(shadow, cases)
              : new CastRun(each, new TimedBand(shadow, window.width(), window.height()))
                  .calculate(cases));
    }
    if (modelling.casts()) {
      byShadow.add(each.cast(cases));
    }
    List<CaseResult> results = new ArrayList<>();
    for (LoadCase loadCase : cases) {
      List<List<PaneReport>> own =
          byShadow.stream()
              .map(one -> one.get(results.size()))
              .filter(one -> !one.isEmpty())
              .toList();
      results.add(PaneReport.join(loadCase, own, shadows.size()));
    }
    var remarks =
        new WindowRemarks(
            method, window, conditions, new MeshRemarks(method, window, modelling, shadows));
    var moving = new CastRemarks(method, window, modelling, results);
    return new MethodResult(
        method,
        results,
        Stream.concat(remarks.assumptions(cases).stream(), moving.assumptions().stream()).toList(),
        Stream.concat(remarks.warnings(results).stream(), moving.warnings().stream()).toList(),
        moving.reservations());
  }

  /** By load case and pane. A case in which nothing is cast has none, if other shadows remain. */
  private List<List<PaneReport>> cast(List<LoadCase> cases) {
    var shadow =
        new CastShadow(
            conditions.modelling(),
            window.contour().outline(),
            window.width(),
            window.height(),
            conditions.tilt(),
            conditions.shadeShare());
    List<Boolean> isCast = cases.stream().map(one -> ShadowCourse.isEverCast(shadow, one)).toList();
    List<LoadCase> shaded = new ArrayList<>();
    List<LoadCase> bare = new ArrayList<>();
    IntStream.range(0, cases.size())
        .forEach(i -> (isCast.get(i) ? shaded : bare).add(cases.get(i)));
    var underShadow = new CastRun(this, shadow).calculate(shaded).iterator();
    List<List<PaneReport>> unshaded;
    if (conditions.modelling().castAlone() && !bare.isEmpty()) {
      unshaded = standing(Shadow.of(Shadow.Shape.NONE), bare);
    } else {
      unshaded = Collections.nCopies(bare.size(), List.of());
      progress.worked(bare.size());
    }
    var inSun = unshaded.iterator();
    return isCast.stream().map(cast -> cast ? underShadow.next() : inSun.next()).toList();
  }

  /** For work that counts as a share of each load case. */
  WindowRun part(double share) {
    return new WindowRun(method, window, conditions, progress.scaled(share));
  }

  private boolean isOnSheets() {
    return method.dimension() == 3 && conditions.modelling().reduced();
  }

  boolean movesShadows() {
    return isOnSheets() && method.isTransient();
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

  /** By load case and pane. */
  List<List<PaneReport>> standing(Shadow shadow, List<LoadCase> cases) {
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
                                shade))
                    .toList());
  }

  /** By load case and pane. Each pane's result has the shadow of its worst moment. */
  List<List<PaneReport>> moving(MovingShadow shadow, List<LoadCase> cases) {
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
    double step = fine.worstAt();
    Shade shade = shadow.standing(loadCase, step).on(window.width(), window.height());
    PaneReport report = report(pane, loadCase, coarse, fine, shadow.text(loadCase, step), shade);
    List<Reading> readings = new ArrayList<>(report.readings());
    readings.addAll(shadow.readings(report.stress().part(), loadCase, step));
    return report.with(readings, report.years());
  }

  private double scale(Resolution resolution) {
    return resolution.scale(conditions.modelling().accuracy());
  }

  /** The model on boxes, on the mesh whose results are reported. */
  public WindowModel reportedModel(Shadow shadow) {
    return onBoxes(shadow, base().halved());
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
