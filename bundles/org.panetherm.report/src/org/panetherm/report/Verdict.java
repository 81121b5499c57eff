package org.panetherm.report;

import org.panetherm.analysis.Standing;
import org.panetherm.model.results.SubjectResult;

/**
 * The verdict on a whole check, which passes only if every pane does. {@link Standing} also tells
 * of reservations.
 */
public enum Verdict {
  PASSED,
  FAILED,
  NONE;

  public static Verdict of(SubjectResult subject) {
    return switch (Standing.of(subject)) {
      case PASSED, PASSED_WITH_RESERVATIONS -> PASSED;
      case FAILED -> FAILED;
      case NO_VERDICT -> NONE;
    };
  }
}
