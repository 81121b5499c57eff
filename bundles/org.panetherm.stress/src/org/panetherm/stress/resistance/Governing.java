package org.panetherm.stress.resistance;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.PaneStress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.messages.StressErrorText;

/** The highest stress of a pane, and the method and load case that give it. */
public record Governing(PaneStress stress, StressMethod method, LoadCase loadCase) {
  /**
   * For each pane, the worst among the results of the highest dimension. It needs no resistance
   * rule.
   */
  public static List<Governing> of(List<MethodResult> results) {
    List<MethodResult> counted = counted(results);
    if (counted.isEmpty() || counted.stream().anyMatch(result -> result.cases().isEmpty())) {
      throw new CalculationException(StressErrorText.NO_LOAD_CASE.of());
    }
    var worst = new ArrayList<Governing>();
    for (MethodResult result : counted) {
      for (CaseResult one : result.cases()) {
        for (int i = 0; i < one.panes().size(); i++) {
          var candidate = new Governing(one.panes().get(i), result.method(), one.loadCase());
          if (i == worst.size()) {
            worst.add(candidate);
          } else if (candidate.stress().isWorseThan(worst.get(i).stress())) {
            worst.set(i, candidate);
          }
        }
      }
    }
    return List.copyOf(worst);
  }

  static List<MethodResult> counted(List<MethodResult> results) {
    int highest = results.stream().mapToInt(result -> result.method().dimension()).max().orElse(0);
    return results.stream().filter(result -> result.method().dimension() == highest).toList();
  }
}
