package org.panetherm.report;

import java.util.List;
import java.util.Objects;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;

/** The verdict on a whole check, which passes only if every pane does. */
public enum Verdict {
  PASSED,
  FAILED,
  NONE;

  public static Verdict of(SubjectResult subject) {
    if (subject.getSchedule() != null) {
      List<Verdict> all =
          subject.getPositions().stream()
              .map(one -> one.getResult() == null ? NONE : of(one.getResult()))
              .toList();
      return all.contains(FAILED) ? FAILED : all.contains(NONE) ? NONE : PASSED;
    }
    List<Assessment> verdicts = subject.getPanes().stream().map(PaneResult::getVerdict).toList();
    if (verdicts.stream().anyMatch(verdict -> verdict != null && !verdict.isPassed())) {
      return FAILED;
    }
    return verdicts.isEmpty() || verdicts.stream().anyMatch(Objects::isNull) ? NONE : PASSED;
  }
}
