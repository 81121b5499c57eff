package org.panetherm.climate;

import org.panetherm.text.Key;

/** The names of the design days. */
enum DesignDayText implements Key {
  COLD,
  WARM,
  COLD_TRANSITION,
  WARM_TRANSITION
}
