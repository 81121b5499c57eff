package org.panetherm.analysis.api;

/** A pane's stress against the strength that a resistance rule allows. */
public sealed interface Assessment permits Copies.OfAssessment {
  /** The name of the rule. */
  String rule();

  double designStrengthMPa();

  /** Stress over design strength: 1 is the limit. */
  double utilisation();

  /** How the design strength comes about, for a reader. */
  String derivation();
}
