package org.panetherm.analysis.schedule;

import org.panetherm.text.Key;

/** What the run of a schedule says of its positions. */
enum ScheduleRunText implements Key {
  FAULTY_GLAZING,
  POSITION_IS_WINDOW
}
