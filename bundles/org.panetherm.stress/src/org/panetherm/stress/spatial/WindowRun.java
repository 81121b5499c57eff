package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/** The 2D or 3D model of a window, for all its shadows and load cases. */
record WindowRun(FiniteElements method, Window window, Conditions conditions, Progress progress) {
  MethodResult calculate(List<LoadCase> cases) {
    if (window.rack().isPresent()) {
      throw new CalculationException(StressErrorText.METHOD_NOT_FOR_RACKS.of(method.text()));
    }
    if (method.dimension() == 2
        && window.neighbours().stream().anyMatch(one -> one.extent().isPresent())) {
      throw new CalculationException(
          StressErrorText.METHOD_NOT_FOR_PARTIAL_COVER.of(method.text()));
    }
    Loading loading = Loading.of(window, conditions);
    Section section = window.section();
    List<Shadow> shadows = conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    var meshes =
        new TwoMeshes(base(), progress, 1.0 / shadows.size(), conditions.modelling().reduced());
    List<List<List<PaneReport>>> byShadow = new ArrayList<>();
    for (Shadow shadow : shadows) {
      byShadow.add(
          meshes.run(
              cases,
              resolution -> model(section, shadow, resolution),
              (model, loadCase) ->
                  PaneHistory.run(
                      model, window.glazing(), loading.drive(loadCase), progress::checkCancelled),
              (loadCase, coarse, fine) ->
                  IntStream.range(0, fine.size())
                      .mapToObj(i -> report(i, shadow, loadCase, coarse.get(i), fine.get(i)))
                      .toList()));
    }
    List<CaseResult> results = PaneReport.joinAll(cases, byShadow);
    var remarks =
        new WindowRemarks(
            method,
            window,
            conditions,
            new MeshRemarks(method, window, conditions.modelling(), shadows));
    return new MethodResult(
        method, results, remarks.assumptions(cases), remarks.warnings(results), List.of());
  }

  /** The model on the mesh whose results are reported. */
  WindowModel reportedModel(Shadow shadow) {
    return model(window.section(), shadow, base().halved());
  }

  private PaneReport report(
      int pane, Shadow shadow, LoadCase loadCase, PaneHistory coarse, PaneHistory fine) {
    // Beside a step between zones the error only halves with the mesh.
    boolean steps = method.dimension() == 2;
    var onBase =
        new PaneReport.Coarse(
            coarse.edge().value(),
            steps
                ? 2 * PaneReport.error(fine.edge().value(), coarse.edge().value())
                : fine.edgeError(coarse.edge()),
            steps ? OptionalDouble.empty() : OptionalDouble.of(coarse.principal().value()));
    return PaneReport.of(
        pane,
        window.glazing().panes().get(pane).stressPerKelvin(),
        loadCase,
        fine,
        onBase,
        shadow.textOn(window.width(), window.height()),
        shadow.on(window.width(), window.height()));
  }

  private Resolution base() {
    Accuracy accuracy = conditions.modelling().accuracy();
    return method.dimension() == 2 ? Resolution.ofPlane(accuracy) : Resolution.of(accuracy);
  }

  private WindowModel model(Section section, Shadow shadow, Resolution resolution) {
    Shade shade =
        shadow
            .on(window.width(), window.height())
            .beside(
                window.neighbours().stream()
                    .flatMap(one -> one.extent().stream())
                    .map(extent -> extent.on(window.width(), window.height()))
                    .toList());
    Loading loading = Loading.of(window, conditions);
    if (method.dimension() == 3) {
      return new SolidModel(
          section,
          shade,
          conditions,
          loading,
          resolution,
          method.isTransient(),
          progress::checkCancelled);
    }
    var model =
        new SectionModel(
            section,
            shadow,
            shade,
            conditions,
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
