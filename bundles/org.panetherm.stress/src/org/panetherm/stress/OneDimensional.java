package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.stress.messages.MethodNameText;
import org.panetherm.stress.near.NearRemarks;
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
  public MethodResult calculate(
      Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {

    var warnings = new ArrayList<>(window.scopeWarnings());
    warnings.addAll(Remarks.roomSideCoating(window.glazing(), conditions));
    // A design day is over before a second thread has started.
    boolean isLong = cases.stream().anyMatch(one -> one.climate().timeline().isPresent());
    Stream<LoadCase> all = isLong ? cases.parallelStream() : cases.stream();
    List<CaseResult> results =
        all.map(one -> run(new ZoneModel(window, conditions), one, progress)).toList();
    results.forEach(result -> warnings.addAll(Remarks.unsettled(result)));
    warnings.addAll(Remarks.overheated(results));
    return new MethodResult(this, results, assumptions(window, conditions, cases), warnings);
  }

  private CaseResult run(ZoneModel model, LoadCase loadCase, Progress progress) {
    progress.checkCancelled();
    CaseResult result = overTime ? model.run(loadCase, progress) : model.steady(loadCase);
    progress.worked(1);
    return result;
  }

  private List<String> assumptions(Window window, Conditions conditions, List<LoadCase> cases) {
    var assumptions = new ArrayList<String>();
    assumptions.add(
        "1D method of the Thermobruch draft (16.10): the edge gets no sun, and neither the frame"
            + " nor the shape of the shadow plays a part.");
    assumptions.addAll(Remarks.zones(window.glazing(), conditions, cases));
    assumptions.addAll(NearRemarks.assumptions(window, 1));
    if (overTime) {
      assumptions.add(
          "A transient run starts from the steady state of its first step and goes on in implicit"
              + " steps; the edge follows the air without delay.");
      assumptions.add(
          "A peak between two steps of the climate counts too. It is given with the time, the sun and the air of the nearer step.");
    }
    return assumptions;
  }
}
