package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The notes of a verdict, and the reasons and remedies of its reservations. */
public enum VerdictRemarkText implements Key {
  RESTS_ON,
  COMPARISON_METHOD,
  ADD_DRAFT_METHOD,
  STEADY_ONLY,
  PLATE_FAILS,
  PASS_BY_BOTH,
  TRANSIENT_FAILS,
  ADD_TRANSIENT,
  STRESS_INSIDE,
  CHECK_SURFACE
}
