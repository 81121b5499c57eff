package org.panetherm.analysis.glazing;

import org.panetherm.text.Key;

/** The words with which outlines, holes and obstacles are echoed. */
enum ShapeEchoText implements Key {
  TITLE,
  SHAPE_IN_1D,
  OBSTACLES_IN_1D,
  OUTLINE,
  POLYGON,
  CIRCLE,
  RECTANGLE,
  TRIANGLE,
  TRAPEZOID,
  ARCH,
  AREA,
  SIDE,
  STRAIGHT,
  ARC,
  FREE,
  HOLE,
  DIAMETER,
  BOX,
  OBSTACLE,
  ELEVATION
}
