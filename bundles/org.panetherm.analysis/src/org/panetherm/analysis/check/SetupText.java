package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** Properties that do not suit a check's window, or its module and mounting. */
enum SetupText implements Key {
  ONLY_FOR_MODULES,
  ONLY_WITH_ROOM,
  INSIDE_WITHOUT_UNIT,
  FRONT_OF_WINDOW,
  BACK_OF_WINDOW,
  OUTSIDE_OF_MODULE,
  BACK_OF_UNIT,
  BACK_OF_FACADE,
  EFFICIENCY_TOO_HIGH,
  EFFICIENCY_ASSUMED,
  OPENINGS_TOO_WIDE,
  GAP_TOO_LOW,
  MODULE_UNFIT_FOR_UNIT,
  UNIT_OF_ONE_PANE
}
