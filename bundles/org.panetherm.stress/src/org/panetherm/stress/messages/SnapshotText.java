package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** The notes of an exported model, and the names of its boundaries. */
public enum SnapshotText implements Key {
  PANE_AXES,
  SOLID_MODEL,
  CUT_MODEL,
  GAP_FILMS,
  PLATES_ALONE,
  WITH_SURFACE_TERM,
  OUTDOOR_AIR,
  ROOM_AIR,
  OUTER_FACE,
  INNER_FACE,
  MODULE_AXES,
  LAYERED_MODEL,
  PLATE_MODEL,
  BACK_FILMS,
  EDGE,
  FRONT,
  BACK,
  BOTH_SIDES,
  SUNLIT_CENTRE,
  SHADED_CENTRE
}
