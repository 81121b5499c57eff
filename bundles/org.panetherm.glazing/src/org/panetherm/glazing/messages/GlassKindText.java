package org.panetherm.glazing.messages;

import org.panetherm.text.Key;

/** The treatments and edges of glass. */
public enum GlassKindText implements Key {
  ANNEALED,
  HEAT_STRENGTHENED,
  TOUGHENED,
  ENAMELLED,
  CUT,
  ARRISSED,
  GROUND,
  SEAMED,
  POLISHED
}
