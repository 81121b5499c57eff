package org.panetherm.stress.messages;

import org.panetherm.text.Key;

/** What is wrong or doubtful in the pieces of a frame, and where. */
public enum SectionFaultText implements Key {
  NO_PIECES,
  TOO_FEW_CORNERS,
  CORNER_TOO_FAR,
  COLLAPSES,
  CROSSES_ITSELF,
  NO_AREA,
  LEAK,
  SOLID,
  CAVITY,
  REGION,
  POINT,
  CUT_AWAY,
  OVERLAPS_GLAZING,
  OVERLAPS_PIECE,
  LOOSE,
  HOLE,
  BARE_GLASS,
  SLIT,
  NEARLY_A_SLIT
}
