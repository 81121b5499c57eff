package org.panetherm.analysis.check;

import org.panetherm.text.Key;

/** What is wrong with a shadow, a polygon, or the way that a check is modelled. */
public enum ModellingText implements Key {
  SHADOW_TWICE,
  NEEDS_MESH,
  NOTHING_CASTS,
  CAST_WITH_OPTIONS,
  CAST_TWICE,
  QUOTED_POLYGON,
  UNKNOWN_SHADOW,
  SHAPE_WITHOUT_DEPTH,
  SHADOW_TOO_DEEP,
  POLYGON_MISSES_GLASS,
  TOO_FEW_CORNERS,
  POLYGON_CROSSES_ITSELF,
  POLYGON_WITHOUT_AREA
}
