package org.panetherm.analysis.api;

import java.util.List;

/** Whether glass bears its thermal stress. Only {@link #PASSED} says that it does. */
public enum Verdict {
  /** Every pane concerned was judged, and holds, but for any {@link Reservation}. */
  PASSED,
  /** At least one pane does not hold. */
  FAILED,
  /**
   * No judged pane fails, but there is an error, a check without a resistance rule, or no check.
   */
  NOT_JUDGED;

  static Verdict ofAll(List<Verdict> parts) {
    if (parts.contains(FAILED)) {
      return FAILED;
    }
    return parts.isEmpty() || parts.contains(NOT_JUDGED) ? NOT_JUDGED : PASSED;
  }
}
