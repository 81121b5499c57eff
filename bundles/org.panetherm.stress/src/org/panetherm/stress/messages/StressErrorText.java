package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** Why a stress or a strength cannot be calculated. */
public enum StressErrorText implements Key {
  METHOD_NOT_FOR_MODULES,
  CLIMATE_IS_ONE_MOMENT,
  CLIMATE_CHANGES,
  ENAMELLED_BUT_ANNEALED,
  K_MOD_AND_DURATION,
  NO_LOAD_CASE,
  FACTOR_OUT_OF_RANGE,
  UNKNOWN_FACTOR,
  RULE_WITHOUT_SOURCE,
  LIMIT_TWICE,
  LIMIT_MISSING
}
