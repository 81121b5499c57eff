package org.panetherm.ide;

import org.panetherm.text.Key;

/** Results beside the text, and verdicts as findings. */
enum HintText implements Key {
  STALE,
  NAMED,
  NOT_CALCULATED,
  NO_VERDICT,
  VERDICT,
  PASSES,
  FAILS,
  STRESS,
  AT_HOLE,
  UTILISED,
  OVERUSED,
  U_VALUE,
  FRAME_U_VALUE,
  FOR_UNIT,
  PANE_FAILS,
  SCHEDULE_FAILS,
  RESERVATION,
  RESERVATION_ON
}
