package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** Why a module's holes, junction boxes or shadows cannot be calculated. */
public enum ModuleFaultText implements Key {
  HOLE_OUTSIDE_GLASS,
  HOLES_OVERLAP,
  HOLE_IN_FOIL,
  BOX_INVALID,
  BOX_OUTSIDE_BACK,
  BOXES_OVERLAP,
  BOX_IN_UNIT,
  HOLES_NOT_MESHED
}
