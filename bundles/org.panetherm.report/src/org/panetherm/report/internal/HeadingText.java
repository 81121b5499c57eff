package org.panetherm.report.internal;

import org.panetherm.text.Key;

/** Headings that the text format and the document share. */
public enum HeadingText implements Key {
  LIMIT_BY,
  GLASS,
  PANE,
  PART,
  KIND,
  GLAZING,
  BUILD_UP,
  POSITION,
  SIZE,
  METHOD,
  FACING,
  SITUATION,
  DAY,
  CLIMATE,
  IRRADIANCE,
  AIR,
  STRESS,
  LIMIT,
  UTILISATION,
  VERDICT,
  LOWEST,
  HIGHEST,
  QUANTITY,
  AROUND_UNIT,
  INPUT,
  INPUTS,
  WARNINGS,
  ASSUMPTIONS,
  RESERVATIONS,
  CHECK
}
