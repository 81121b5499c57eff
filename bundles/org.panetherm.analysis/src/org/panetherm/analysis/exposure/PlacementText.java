package org.panetherm.analysis.exposure;

import org.panetherm.text.Key;

/** What is not modelled for tilted glass, or for a shadow that follows the sun. */
enum PlacementText implements Key {
  TILT_NEAR_COEFFICIENT_STEP,
  TILT_NEAR_GAS_STEP,
  FACING_NEAR_STEP,
  TILTED_VENTILATED_GAP,
  TILTED_AIR_FLOW,
  METHOD_ONLY_VERTICAL,
  TOO_MANY_POINTS,
  PRISM_BEHIND,
  FIN_TWICE,
  METHOD_CANNOT_FOLLOW,
  NO_SUN_POSITION
}
