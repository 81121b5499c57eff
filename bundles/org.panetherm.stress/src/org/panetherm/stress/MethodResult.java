package org.panetherm.stress;

import java.util.List;

/**
 * What a method found for all load cases, with its assumptions and warnings as sentences.
 *
 * @param reservations those of a verdict that rests on this method
 */
public record MethodResult(
    StressMethod method,
    List<CaseResult> cases,
    List<String> assumptions,
    List<String> warnings,
    List<Reservation> reservations) {
  public MethodResult {
    cases = List.copyOf(cases);
    assumptions = List.copyOf(assumptions);
    warnings = List.copyOf(warnings);
    reservations = List.copyOf(reservations);
  }

  /** Without reservations. */
  public MethodResult(
      StressMethod method,
      List<CaseResult> cases,
      List<String> assumptions,
      List<String> warnings) {
    this(method, cases, assumptions, warnings, List.of());
  }

  /** The same with other cases, as after merging the neighbours of a facing. */
  public MethodResult withCases(List<CaseResult> others) {
    return new MethodResult(method, others, assumptions, warnings, reservations);
  }
}
