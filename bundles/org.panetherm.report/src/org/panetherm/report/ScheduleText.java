package org.panetherm.report;

import java.util.List;
import java.util.function.Function;
import org.panetherm.analysis.Schedules;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;

/** A check with a schedule as text: one line for each position, with its worst pane. */
public final class ScheduleText {
  private ScheduleText() {}

  /** Such as "FAILED by EN16612 at 2 of 40 positions; 1 not calculated". */
  public static String summary(SubjectResult check) {
    List<Position> all = check.getPositions();
    long failed = all.stream().filter(Schedules::fails).count();
    long open = all.stream().filter(position -> position.getResult() == null).count();
    String positions = Words.count(all.size(), "position");
    if (failed > 0) {
      return "FAILED by %s at %s of %s%s"
          .formatted(
              check.getRule(), failed, positions, open > 0 ? "; " + open + " not calculated" : "");
    }
    if (open > 0) {
      return "INCOMPLETE, " + open + " of " + positions + " not calculated";
    }
    return check.getRule() == null
        ? "NO VERDICT on " + positions + ", because it names no resistance rule"
        : "PASSED by " + check.getRule() + " at " + positions;
  }

  static void write(Page page, SubjectResult check) {
    List<Position> all = check.getPositions();
    page.heading("Check " + check.getName() + ": " + summary(check)).paragraph(check.getTitle());
    page.gap()
        .table(
            new Table()
                .key("Position", all, Position::getName)
                .text("Glazing", all, position -> Words.orEmpty(position.getGlazing()))
                .number("Size\nmm", all, ScheduleText::size)
                .text("Facing", all, worst(pane -> pane.getGoverning().getFacing()))
                .text("Worst", all, worst(PaneResult::getPart))
                .number("Stress\nMPa", all, worst(pane -> Numbers.fixed(pane.getStress(), 1)))
                .number(
                    "Limit\nMPa", all, judged(limit -> Numbers.fixed(limit.getDesignStrength(), 1)))
                .number("Utilisation", all, judged(Numbers::percent))
                .text("Verdict", all, ScheduleText::verdict));
    page.bullets(check.getWarnings().stream().map(warning -> "Warning: " + warning).toList());
    page.bullets(Schedules.warnings(check).stream().map(warning -> "Warning: " + warning).toList());
  }

  /** Empty where the check names no resistance. */
  static String verdict(Position position) {
    return position.getResult() == null
        ? "NOT CALCULATED"
        : judged(limit -> Schedules.fails(position) ? "FAILS" : "passes").apply(position);
  }

  private static String size(Position position) {
    return position.getWidth() == null || position.getHeight() == null
        ? ""
        : Numbers.compact(position.getWidth()) + " x " + Numbers.compact(position.getHeight());
  }

  private static Function<Position, String> worst(Function<PaneResult, String> text) {
    return position -> Schedules.worstPane(position).map(text).orElse("");
  }

  private static Function<Position, String> judged(Function<Assessment, String> text) {
    return worst(pane -> pane.getVerdict() == null ? "" : text.apply(pane.getVerdict()));
  }
}
