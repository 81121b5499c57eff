package org.panetherm.analysis;

import org.panetherm.text.Key;

/** The words for each {@link Standing}, under its name. */
enum HeadlineText implements Key {
  PASSED,
  PASSED_WITH_RESERVATIONS,
  NO_VERDICT,
  FAILED
}
