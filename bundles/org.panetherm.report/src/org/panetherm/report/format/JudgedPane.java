package org.panetherm.report.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.schedule.Schedule;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.Finding.Severity;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.validation.Place;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.format.Failures.PullRequestText;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Text;

/** One pane of a check, or of a position of its schedule. */
record JudgedPane(
    CheckedFile file, SubjectResult check, Optional<Position> position, PaneResult pane) {
  static List<JudgedPane> in(CheckedFile file) {
    List<JudgedPane> panes = new ArrayList<>();
    for (SubjectResult check : file.subjects()) {
      check
          .getPanes()
          .forEach(pane -> panes.add(new JudgedPane(file, check, Optional.empty(), pane)));
      for (Position position : check.getPositions()) {
        if (position.getResult() != null) {
          position
              .getResult()
              .getPanes()
              .forEach(pane -> panes.add(new JudgedPane(file, check, Optional.of(position), pane)));
        }
      }
    }
    return panes;
  }

  /** A file's errors and warnings, with those of a schedule's row moved to that row. */
  static List<Finding> findings(CheckedFile file) {
    Map<Text, Position> faulty = new HashMap<>();
    for (SubjectResult check : file.subjects()) {
      check
          .getPositions()
          .forEach(
              position -> faulty.putIfAbsent(ResultText.POSITION_PROBLEM.of(position), position));
    }
    return file.outcome().findings().stream()
        .map(
            finding ->
                Optional.ofNullable(faulty.get(finding.text()))
                    .flatMap(position -> onRow(position, finding.code(), finding.text()))
                    .orElseGet(() -> Failures.inUsersFile(file, finding)))
        .toList();
  }

  /** Such as "Check Facade/A-101". */
  Text title() {
    return HeadingText.CHECK.of(position.map(Schedules::subjectName).orElse(check.getName()));
  }

  /** The pane's verdict on the line of the pane, or on the row of its position. */
  Finding finding() {
    Text message = Text.of(List.of(title(), Failures.sentence(pane)));
    if (position.isEmpty()) {
      return Failures.at(pane.getElement(), message)
          .orElseGet(() -> Failures.atSubject(file, check, message));
    }
    return onRow(position.get(), Failures.CODE, message)
        .orElseGet(
            () -> {
              Text text =
                  PullRequestText.ON_ROW.of(message, position.get().getRow(), check.getSchedule());
              return check.getElement() instanceof Check listed
                  ? Place.of(listed.getSchedule()).finding(Severity.ERROR, Failures.CODE, text)
                  : Failures.atSubject(file, check, text);
            });
  }

  /** Nothing for a workbook, which has no lines that a pull request could show. */
  static Optional<Finding> onRow(Position position, String code, Text message) {
    if (!(((SubjectResult) position.eContainer()).getElement() instanceof Check check)) {
      return Optional.empty();
    }
    int line = Schedule.of(check).textLine(position.getRow());
    Path table =
        GlazResource.of(check)
            .path()
            .resolveSibling(check.getSchedule().getPath().replace('\\', '/'))
            .normalize();
    return line == 0
        ? Optional.empty()
        : Optional.of(new Finding(Severity.ERROR, code, message, table, line, 1, 0, 0));
  }
}
