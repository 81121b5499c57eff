package org.panetherm.glazing;

import java.util.Locale;

/** How the edge of a glass is worked. */
public enum EdgeFinish {
  CUT,
  ARRISSED,
  GROUND,
  SEAMED,
  POLISHED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
