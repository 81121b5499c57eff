package org.panetherm.ide;

import org.panetherm.text.Key;

/** What hovers and completion say beside the help of a property. */
public enum HoverText implements Key {
  DEFAULT,
  SOURCE,
  SENTENCE,
  RANGE,
  MORE_LINES,
  DEFINED_IN,
  DEFINED_IN_LIBRARY,
  DEFINES,
  DEFINES_MORE,
  DEFINES_NOTHING,
  FACTOR_OF,
  FACTOR_DEFAULT,
  FACTOR_RANGE,
  TEMPLATE,
  TEMPLATE_FIGURES,
  INPUT,
  FORMULA,
  METHOD,
  FOR_COMPARISON,
  CLIMATE_SOURCE,
  SURROUNDINGS,
  AZIMUTH,
  DESIGN_DAY,
  SHADOW,
  SHADOW_WITH_DEPTH,
  CAST,
  ALL,
  LIBRARY,
  FOLDER,
  FILE
}
