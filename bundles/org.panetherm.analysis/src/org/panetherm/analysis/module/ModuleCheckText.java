package org.panetherm.analysis.module;

import org.panetherm.text.Key;

/** What is wrong with a module's parts. */
enum ModuleCheckText implements Key {
  HEAT_SOAKED_NOT_TOUGHENED,
  NO_BACK,
  TWO_BACKS,
  NO_ABSORBER,
  TWO_ABSORBERS,
  SENSOR_BEYOND_MIDDLE,
  ENCAPSULANT_TOO_THIN,
  CELLS_NOT_WHOLE,
  CELLS_TOO_WIDE,
  CELLS_TOO_HIGH,
  SUBSTRATE_ON_FOIL,
  MARGIN_TOO_WIDE,
  FRAME_TOO_WIDE,
  WALL_TOO_THICK
}
