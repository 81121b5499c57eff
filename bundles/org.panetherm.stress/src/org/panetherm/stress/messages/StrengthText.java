package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The factors, derivations, sources and warnings of the resistance rules. */
public enum StrengthText implements Key {
  RANGE,
  WEAKEST_PLY,
  K_E,
  F_G,
  F_B,
  GAMMA_M,
  GAMMA_V,
  ONE_F_B_FOR_ALL,
  FACTOR_WITHOUT_EFFECT,
  NOT_SODA_LIME,
  DERIVATION,
  F_E,
  CHARACTERISTIC_SOURCE,
  WITHOUT_SAFETY,
  K_MOD_ANNEALED,
  K_C,
  DIN_18008_SOURCE,
  K_MOD,
  DURATION,
  K_SP,
  K_V,
  EN_16612_SOURCE,
  FROM_DURATION,
  WITH_EDGE,
  PRESTRESS,
  ALLOWABLE_STRESS,
  ALLOWABLE_DIFFERENCE
}
