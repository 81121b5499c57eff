package org.panetherm.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.Overrides;
import org.panetherm.stress.resistance.ResistanceRule;

/** A check as plain records, with every default filled in. It holds nothing of EMF. */
public record CheckPlan(
    Setup setup,
    Exposure exposure,
    List<StressMethod> methods,
    Optional<Resistance> resistance,
    Optional<SurroundingsPlan> surroundings) {

  /** A rule, and the factors that differ from its own. */
  public record Resistance(String name, ResistanceRule rule, Overrides overrides) {}

  /** Returns how many load cases {@link #calculate} reports to its progress. */
  public int caseCount() {
    return methods.stream().mapToInt(exposure::caseCount).sum();
  }

  /** Returns what a method has to calculate, within the surroundings. */
  public List<LoadCase> loadCases(StressMethod method) {
    List<LoadCase> cases =
        exposure.loadCases(method).stream().map(load -> RoomAir.follow(load, exposure)).toList();
    return surroundings.map(given -> given.around(cases)).orElse(cases);
  }

  /** Runs each method. */
  public List<MethodResult> calculate(Progress progress) {
    List<MethodResult> results = new ArrayList<>();
    for (StressMethod method : methods) {
      MethodResult result = setup.calculate(method, loadCases(method), progress);
      results.add(result.withCases(exposure.asAsked(result.cases())));
    }
    return results;
  }
}
