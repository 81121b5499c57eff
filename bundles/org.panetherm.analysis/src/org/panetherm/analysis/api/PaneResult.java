package org.panetherm.analysis.api;

import java.util.Optional;

/** The answer for one pane, laminate or glass of a module. */
public sealed interface PaneResult permits Copies.OfPane {
  /** Such as "pane 1", as in {@link CaseValue#part()}. */
  String name();

  /** Such as "4 mm annealed, cut edge". */
  String description();

  Verdict verdict();

  /** The governing tensile stress at the edge. */
  double stressMPa();

  /** The case that gives this stress. */
  CaseResult governingCase();

  /** When the governing case gives it; empty without a weather file. */
  default Optional<WorstMoment> worstMoment() {
    return governingCase().worstMoment(name());
  }

  /** Empty where the check names no resistance rule. */
  Optional<Assessment> assessment();
}
