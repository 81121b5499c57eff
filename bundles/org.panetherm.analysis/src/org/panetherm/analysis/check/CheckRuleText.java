package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** What is wrong with a check, its methods or its glazing. */
public enum CheckRuleText implements Key {
  NO_SPECIMEN,
  TWO_SPECIMENS,
  METHOD_NOT_FOR_MODULES,
  UNKNOWN_METHOD,
  PANE_WITHOUT_OPTICS,
  NO_ABSORPTANCE,
  NO_SPACER,
  NO_FRAME,
  NO_PROFILE,
  FRAME_DOES_NOT_FIT,
  METHOD_IGNORES_NEIGHBOURS
}
