package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The kinds of thing near a window, by their labels. */
public enum NeighbourText implements Key {
  BLIND,
  LEAF,
  FURNITURE,
  INSULATION,
  SPANDREL,
  RACK,
  UNIT,
  FILM,
  STICKER,
  PAINT,
  HEATER,
  AIR_STREAM,
  FRIT
}
