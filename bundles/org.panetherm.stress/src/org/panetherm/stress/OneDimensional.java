package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.stress.messages.MethodRemarkText;
import org.panetherm.stress.near.NearRemarks;
import org.panetherm.stress.zones.ZoneModel;
import org.panetherm.text.Text;

/** The simplified one-dimensional method of the Thermobruch report, section 16.10. */
public final class OneDimensional implements StressMethod {
  public static final StressMethod STEADY = new OneDimensional(false);
  public static final StressMethod TRANSIENT = new OneDimensional(true);

  private final boolean overTime;

  private OneDimensional(boolean overTime) {
    this.overTime = overTime;
  }

  @Override
  public String name() {
    return text().english();
  }

  @Override
  public Text text() {
    return (overTime ? MethodNameText.TRANSIENT : MethodNameText.STEADY).of(1);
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
  public boolean suitsNeighbours() {
    return true;
  }

  @Override
  public boolean suitsShapes() {
    return true;
  }

  @Override
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {

    var warnings = new ArrayList<>(window.scopeWarningTexts());
    warnings.addAll(Remarks.roomSideCoatingTexts(window.glazing(), conditions));
    // A design day is over before a second thread has started.
    boolean isLong = cases.stream().anyMatch(one -> one.climate().timeline().isPresent());
    Stream<LoadCase> all = isLong ? cases.parallelStream() : cases.stream();
    List<CaseResult> results =
        all.map(one -> run(new ZoneModel(window, conditions), one, progress)).toList();
    results.forEach(result -> warnings.addAll(Remarks.unsettledTexts(result)));
    warnings.addAll(Remarks.overheatedTexts(results));
    return new MethodResult(
        this, results, assumptions(window, conditions, cases), warnings, List.of());
  }

  private CaseResult run(ZoneModel model, LoadCase loadCase, Progress progress) {
    progress.checkCancelled();
    CaseResult result = overTime ? model.run(loadCase, progress) : model.steady(loadCase);
    progress.worked(1);
    return result;
  }

  private List<Text> assumptions(Window window, Conditions conditions, List<LoadCase> cases) {
    var assumptions = new ArrayList<Text>();
    assumptions.add(MethodRemarkText.METHOD_1D.of());
    assumptions.addAll(Remarks.zoneTexts(window.glazing(), conditions, cases));
    assumptions.addAll(NearRemarks.assumptionTexts(window, 1));
    if (overTime) {
      assumptions.add(MethodRemarkText.IMPLICIT_STEPS.of());
      assumptions.add(MethodRemarkText.PEAK_BETWEEN_STEPS.of());
    }
    return assumptions;
  }
}
