package org.panetherm.glazing.messages;

import org.panetherm.text.Key;

/** The parts of a glazing or a module. The argument of a pane or a gap is its number, from 1. */
public enum PartText implements Key {
  DEFINITE,
  MODULE,
  FRONT_GLASS,
  BACK_GLASS,
  PANE,
  GAP
}
