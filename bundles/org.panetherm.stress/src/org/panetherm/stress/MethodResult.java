package org.panetherm.stress;

import java.util.List;

/** What a method found for all load cases, with its assumptions and warnings as sentences. */
public record MethodResult(
    StressMethod method, List<CaseResult> cases, List<String> assumptions, List<String> warnings) {
  public MethodResult {
    cases = List.copyOf(cases);
    assumptions = List.copyOf(assumptions);
    warnings = List.copyOf(warnings);
  }

  /** The same with other cases, as after merging the neighbours of a facing. */
  public MethodResult withCases(List<CaseResult> others) {
    return new MethodResult(method, others, assumptions, warnings);
  }
}
