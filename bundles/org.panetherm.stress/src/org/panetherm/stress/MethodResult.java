package org.panetherm.stress;

import java.util.List;
import org.panetherm.text.Text;

/**
 * What a method found for all load cases, with its assumptions and warnings as sentences.
 *
 * @param reservations those of a verdict that rests on this method
 */
public record MethodResult(
    StressMethod method,
    List<CaseResult> cases,
    List<Text> assumptionTexts,
    List<Text> warningTexts,
    List<Reservation> reservations) {
  public MethodResult {
    cases = List.copyOf(cases);
    assumptionTexts = List.copyOf(assumptionTexts);
    warningTexts = List.copyOf(warningTexts);
    reservations = List.copyOf(reservations);
  }

  /** With sentences that are the same in every language, and without reservations. */
  public MethodResult(
      StressMethod method,
      List<CaseResult> cases,
      List<String> assumptions,
      List<String> warnings) {
    this(method, cases, Text.allOf(assumptions), Text.allOf(warnings), List.of());
  }

  public List<String> assumptions() {
    return Text.english(assumptionTexts);
  }

  public List<String> warnings() {
    return Text.english(warningTexts);
  }

  /** The same with other cases, as after merging the neighbours of a facing. */
  public MethodResult withCases(List<CaseResult> others) {
    return new MethodResult(method, others, assumptionTexts, warningTexts, reservations);
  }
}
