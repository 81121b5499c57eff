package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Figures;

/** The simplified one-dimensional method of the Thermobruch report, section 16.10. */
public final class OneDimensional implements StressMethod {
  public static final StressMethod STEADY = new OneDimensional(false);
  public static final StressMethod TRANSIENT = new OneDimensional(true);

  /** A rise in Pa over the last step, above which a run has ended too early. */
  private static final double STILL_RISING = 1000;

  private final boolean overTime;

  private OneDimensional(boolean overTime) {
    this.overTime = overTime;
  }

  @Override
  public String name() {
    return overTime ? "1D transient" : "1D steady";
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public boolean isTransient() {
    return overTime;
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
    var model = new ZoneModel(window.glazing(), conditions);
    var results = new ArrayList<CaseResult>();
    var warnings = new ArrayList<>(window.scopeWarnings());
    warnings.addAll(Remarks.roomSideCoating(window.glazing(), conditions));
    for (LoadCase loadCase : cases) {
      progress.checkCancelled();
      CaseResult result = overTime ? model.run(loadCase, progress) : model.steady(loadCase);
      warnIfUnsettled(result, warnings);
      results.add(result);
      progress.worked(1);
    }
    return new MethodResult(this, results, assumptions(window, conditions, cases), warnings);
  }

  /** A run that ends in the sun, as under a constant climate, may end before its highest stress. */
  private static void warnIfUnsettled(CaseResult result, List<String> warnings) {
    int last = result.loadCase().climate().size() - 1;
    if (result.loadCase().climate().irradiance(last) == 0) {
      return;
    }
    for (Curve curve : result.curves()) {
      if (curve.measure() == Measure.EDGE_STRESS
          && curve.value(last) >= result.panes().get(curve.part().index()).edgeStress()
          && curve.value(last) - curve.value(last - 1) > STILL_RISING) {
        warnings.add(
            "The stress of "
                + curve.part().label()
                + " is still rising when the run ends ("
                + result.loadCase().label()
                + "). Calculate the steady state too.");
      }
    }
  }

  private List<String> assumptions(Window window, Conditions conditions, List<LoadCase> cases) {
    var assumptions = new ArrayList<String>();
    assumptions.add(
        "1D method of the Thermobruch draft (16.10): the edge gets no sun, and neither the frame"
            + " nor the shape of the shadow plays a part.");
    assumptions.addAll(Remarks.surroundings(conditions, cases));
    assumptions.add(
        "The shadow gets " + Figures.text(100 * conditions.shadeShare()) + " % of the sun.");
    if (!window.glazing().gaps().isEmpty()) {
      assumptions.add(Remarks.gaps(conditions));
    }
    if (window.glazing().panes().stream().anyMatch(pane -> pane.plies().size() > 1)) {
      assumptions.add("A laminate counts as one pane of its whole thickness.");
    }
    if (overTime) {
      assumptions.add(
          "A transient run starts from the steady state of its first step and goes on in implicit"
              + " steps; the edge follows the air without delay.");
    }
    return assumptions;
  }
}
