package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** What is wrong with a resistance rule or its factors. */
public enum RuleCheckText implements Key {
  OUTSIDE_CHECK,
  UNKNOWN_FORMULA,
  FORMULA_AND_ALLOWABLES,
  NEITHER_KIND,
  NO_SOURCE,
  ALLOWABLE_TWICE,
  LIMIT_OUT_OF_RANGE,
  RULE_WITHOUT_FACTORS,
  UNKNOWN_FACTOR,
  FACTOR_IDLE,
  FACTOR_TWICE,
  FACTOR_OUT_OF_RANGE
}
