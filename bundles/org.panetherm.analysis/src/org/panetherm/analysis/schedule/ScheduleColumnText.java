package org.panetherm.analysis.schedule;

import org.panetherm.text.Key;

/** The names of what a schedule can say of a position. */
enum ScheduleColumnText implements Key {
  POSITION,
  GLAZING,
  WIDTH,
  HEIGHT,
  SIZE,
  FACING
}
