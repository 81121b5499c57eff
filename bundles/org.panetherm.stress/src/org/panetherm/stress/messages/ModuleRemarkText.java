package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The assumptions and warnings of the methods for modules. */
public enum ModuleRemarkText implements Key {
  METHOD_2D,
  METHOD_3D,
  CELLS,
  HOLES,
  BOXES,
  DEFAULT_SHADOW,
  SURFACES,
  FREE,
  VENTILATED,
  INSULATING,
  FRAME_LEFT_OUT,
  SUNLIT_ADHESIVE,
  UNEVEN_CELLS,
  SQUARE,
  OPEN_CIRCUIT_LEFT_OUT,
  OTHER_PANES_UNCHECKED,
  STIFF_ENCAPSULANT,
  MAXIMUM_POWER,
  OPEN_CIRCUIT
}
