package org.panetherm.analysis.api;

import java.time.LocalTime;
import java.time.MonthDay;
import java.util.OptionalInt;

/** When in a weather file an edge stress is highest, on the clock that the assumptions name. */
public sealed interface WorstMoment permits Copies.OfMoment {
  /** Empty in a typical year. */
  OptionalInt year();

  MonthDay day();

  LocalTime time();
}
