package org.panetherm.dsl.spec;

import org.panetherm.text.Key;

/** The defaults that several properties share, and then the sources of defaults. */
enum SpecText implements Key {
  REQUIRED,
  NONE,
  EXTREME_OR_WEATHER,
  GLASS_NEEDS_IT,
  AS_WARM_EDGE,
  THREE_CORNERS,
  FILE_OR_UNCOATED,
  THIS_OR_BOTH_SIDES,
  AS_REFLECTANCE,
  ONE_EMISSIVITY,
  FLUX_OR_STREAM,
  CELLS_OR_FILM,
  NOT_DECLARED,
  IN_THE_SUN,
  NO_LIMIT,
  WINDOW_OR_MODULE,
  SITE_OR_CLIMATE,
  FORMULA_OR_LIMITS,
  ONE_SHORT_SIDE,
  WITHOUT_END,
  LIBRARY,
  ASSUMED,
  ASSUMED_SAFE,
  ASSUMED_FOR_CLOTH,
  FITTED,
  PAPER,
  REPORT_ON_BANDS,
  REPORT_ON_SHADE,
  REPORT_ON_REGRESSION,
  REPORT
}
