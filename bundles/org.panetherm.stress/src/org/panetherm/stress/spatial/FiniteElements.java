package org.panetherm.stress.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.panetherm.fem.sparse.SolverException;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Accuracy;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Section;
import org.panetherm.stress.shadow.Shade;
import org.panetherm.stress.shadow.Shadow;

/**
 * The 2D and 3D methods for windows. Each shadow is calculated on a base mesh and on one with cells
 * of half the size, whose difference tells the mesh error.
 */
public final class FiniteElements implements StressMethod {
  public static final StressMethod STEADY_2D = new FiniteElements(2, false);
  public static final StressMethod TRANSIENT_2D = new FiniteElements(2, true);
  public static final StressMethod STEADY_3D = new FiniteElements(3, false);
  public static final StressMethod TRANSIENT_3D = new FiniteElements(3, true);

  /**
   * The shares of a shadow's work that the base mesh and the set-up of the finer one take, with a
   * reduced model.
   */
  private static final double COARSE_SHARE = 0.25;

  private static final double SET_UP_SHARE = 0.55;

  private final int dimension;
  private final boolean overTime;

  private FiniteElements(int dimension, boolean overTime) {
    this.dimension = dimension;
    this.overTime = overTime;
  }

  @Override
  public String name() {
    return dimension + (overTime ? "D transient" : "D steady");
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isTransient() {
    return overTime;
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
    cases.forEach(loadCase -> loadCase.requireSuits(overTime));
    Section section = window.section();
    List<Shadow> shadows = conditions.modelling().shadowsOr(Shadow.Shape.HORIZONTAL);
    List<List<List<PaneReport>>> byShadow = new ArrayList<>();
    try {
      for (Shadow shadow : shadows) {
        byShadow.add(
            new Run(window, section, shadow, conditions, progress, 1.0 / shadows.size())
                .calculate(cases));
      }
    } catch (SolverException e) {
      throw new CalculationException(
          name()
              + ": "
              + e.getMessage()
              + " Choose a lower accuracy, a frame with fewer corners, or a symmetric shadow.");
    }
    List<CaseResult> results =
        IntStream.range(0, cases.size())
            .mapToObj(
                i ->
                    PaneReport.join(
                        cases.get(i), byShadow.stream().map(shadow -> shadow.get(i)).toList()))
            .toList();
    var remarks = new SpatialRemarks(this, window, conditions, shadows);
    return new MethodResult(this, results, remarks.assumptions(cases), remarks.warnings(results));
  }

  /** The model on the mesh whose results are reported. */
  WindowModel reportedModel(
      Window window, Conditions conditions, Shadow shadow, Progress progress) {
    var run = new Run(window, window.section(), shadow, conditions, progress, 1);
    return run.model(run.base().halved());
  }

  /** The work for one shadow, which is a share of the whole. */
  private final class Run {
    private final Window window;
    private final Section section;
    private final Shadow shadow;
    private final Shade shade;
    private final Conditions conditions;
    private final Progress progress;
    private final double share;

    Run(
        Window window,
        Section section,
        Shadow shadow,
        Conditions conditions,
        Progress progress,
        double share) {
      this.window = window;
      this.section = section;
      this.shadow = shadow;
      this.conditions = conditions;
      this.progress = progress;
      this.share = share;
      shade = shadow.on(window.width(), window.height());
    }

    /** By load case and pane. */
    List<List<PaneReport>> calculate(List<LoadCase> cases) {
      Resolution base = base();
      // Side by side, the two meshes fill each other's serial stretches.
      var onBase = ForkJoinTask.adapt(() -> coarse(model(base), cases)).fork();
      WindowModel model;
      try {
        model = model(base.halved());
        model.fieldPlate();
      } finally {
        onBase.quietlyJoin();
      }
      List<List<PaneReport.Coarse>> coarse = onBase.join();
      double setUp = conditions.modelling().reduced() ? SET_UP_SHARE : 0;
      progress.worked(share * setUp * cases.size());
      return IntStream.range(0, cases.size())
          .parallel()
          .mapToObj(
              i -> {
                List<PaneReport> panes = report(model, cases.get(i), coarse.get(i));
                progress.worked(share * (1 - COARSE_SHARE - setUp));
                return panes;
              })
          .toList();
    }

    private List<List<PaneReport.Coarse>> coarse(WindowModel model, List<LoadCase> cases) {
      return cases.parallelStream()
          .map(
              loadCase -> {
                List<PaneReport.Coarse> panes =
                    histories(model, loadCase).stream()
                        .map(
                            pane ->
                                new PaneReport.Coarse(
                                    pane.edge().value(),
                                    dimension == 2
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(pane.principal().value())))
                        .toList();
                progress.worked(share * COARSE_SHARE);
                return panes;
              })
          .toList();
    }

    private List<PaneReport> report(
        WindowModel model, LoadCase loadCase, List<PaneReport.Coarse> coarse) {
      List<PaneHistory> panes = histories(model, loadCase);
      String label = shadow.labelOn(window.width(), window.height());
      return IntStream.range(0, panes.size())
          .mapToObj(
              i ->
                  PaneReport.of(
                      i,
                      window.glazing().panes().get(i).stressPerKelvin(),
                      loadCase,
                      panes.get(i),
                      coarse.get(i),
                      label,
                      shade))
          .toList();
    }

    private List<PaneHistory> histories(WindowModel model, LoadCase loadCase) {
      return PaneHistory.run(
          model, window.glazing(), conditions, loadCase, progress::checkCancelled);
    }

    private Resolution base() {
      Accuracy accuracy = conditions.modelling().accuracy();
      return dimension == 2 ? Resolution.ofPlane(accuracy) : Resolution.of(accuracy);
    }

    private WindowModel model(Resolution resolution) {
      return dimension == 2
          ? new SectionModel(
              section, shadow, shade, conditions, resolution, overTime, progress::checkCancelled)
          : new SolidModel(
              section, shade, conditions, resolution, overTime, progress::checkCancelled);
    }
  }
}
