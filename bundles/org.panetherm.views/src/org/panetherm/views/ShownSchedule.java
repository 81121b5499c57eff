package org.panetherm.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panetherm.analysis.Annotations;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.StoredResults;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.text.Text;

/** Shows each position of a schedule as a check of its own, the worst first. */
final class ShownSchedule {
  /** The table is made anew for each keystroke. An export has all positions. */
  private static final int MOST_POSITIONS = 500;

  private ShownSchedule() {}

  /** The positions of a check, or the check itself if it has none. */
  static List<ShownCheck> of(Check check, StoredResults last) {
    Optional<SubjectResult> current = Annotations.subjectOf(check);
    List<Position> positions =
        check.getSchedule() == null
            ? List.of()
            : current
                .or(() -> last.lastOfCheck(check.getName()))
                .<List<Position>>map(SubjectResult::getPositions)
                .orElse(List.of());
    if (positions.isEmpty()) {
      return List.of(ShownCheck.of(check, last));
    }
    return positions.stream()
        .sorted(Comparator.comparingDouble(ShownSchedule::severity).reversed())
        .limit(MOST_POSITIONS)
        .map(position -> shown(check, position, current.isEmpty()))
        .toList();
  }

  /** Adds to a headline what is left out of a table of these checks. */
  static Text withOmission(Text line, List<ShownCheck> checks) {
    boolean cut =
        checks.stream()
            .flatMap(check -> check.leading().stream())
            .anyMatch(
                result ->
                    result.eContainer() instanceof SubjectResult whole
                        && whole.getPositions().size() > MOST_POSITIONS);
    return cut ? ViewText.WORST_POSITIONS.of(line, MOST_POSITIONS) : line;
  }

  private static double severity(Position position) {
    return Schedules.worstPane(position)
        .map(
            pane ->
                pane.getVerdict() == null ? pane.getStress() : pane.getVerdict().getUtilisation())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static ShownCheck shown(Check check, Position position, boolean stale) {
    String name = Schedules.subjectName(position);
    Optional<SubjectResult> result = Optional.ofNullable(position.getResult());
    return new ShownCheck(
        check,
        name,
        result,
        result.stream()
            .flatMap(
                subject ->
                    subject.getCases().stream()
                        .map(one -> new ShownCase(name, subject, one, stale)))
            .toList());
  }
}
