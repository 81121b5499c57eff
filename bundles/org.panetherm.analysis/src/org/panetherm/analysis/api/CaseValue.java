package org.panetherm.analysis.api;

/** One finite number of a case, named as in the CSV output. */
public sealed interface CaseValue permits Copies.OfValue {
  /** Such as "pane 1" or "gap 2"; "" for the case as a whole. */
  String part();

  /** Such as "edge_stress". */
  String quantity();

  double number();

  /** Such as "MPa"; "" for a pure number. */
  String unit();
}
