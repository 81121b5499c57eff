package org.panetherm.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.panetherm.analysis.Schedules;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.reservation.Concern;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Assessment;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.console.Table;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes;
import org.panetherm.report.internal.Panes.JudgementText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.report.internal.Positions;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** A check with a schedule as text: one line for each position, with its worst pane. */
public final class ScheduleText {
  private static final int MOST_RESERVATIONS = 12;

  enum SchedulePageText implements Key {
    WORST,
    FAILED,
    MISSING,
    INCOMPLETE,
    NO_RULE,
    PASSED,
    SIZE,
    WORST_PANE,
    RESERVED,
    RESERVATION,
    MORE
  }

  private ScheduleText() {}

  /** {@link #summaryText} in English. */
  @Deprecated
  public static String summary(SubjectResult check) {
    return summaryText(check).english();
  }

  /** Such as "FAILED by EN16612 at 2 of 40 positions; 1 not calculated; worst 112 % (A-7)". */
  public static Text summaryText(SubjectResult check) {
    Text worst =
        check.getPositions().stream()
            .filter(position -> assessment(position).isPresent())
            .max(Comparator.comparingDouble(one -> assessment(one).orElseThrow().getUtilisation()))
            .<Text>map(
                one ->
                    SchedulePageText.WORST.of(
                        judged(Numbers::percentText).apply(one), one.getName()))
            .orElse(Text.EMPTY);
    return Series.Kind.SEMICOLONS.of(List.of(outcome(check), worst));
  }

  private static Text outcome(SubjectResult check) {
    int all = check.getPositions().size();
    long failed = check.getPositions().stream().filter(Schedules::fails).count();
    long open =
        check.getPositions().stream().filter(position -> position.getResult() == null).count();
    if (failed > 0) {
      return Series.Kind.SEMICOLONS.of(
          List.of(
              SchedulePageText.FAILED.of(check.getRule(), failed, all),
              open > 0 ? SchedulePageText.MISSING.of(open) : ""));
    }
    if (open > 0) {
      return SchedulePageText.INCOMPLETE.of(open, all);
    }
    return check.getRule() == null
        ? SchedulePageText.NO_RULE.of(all)
        : SchedulePageText.PASSED.of(Standing.of(check).headlineText(), check.getRule(), all);
  }

  /**
   * @noreference
   */
  public static void write(Page page, SubjectResult check) {
    List<Position> all = check.getPositions();
    page.heading(Phrases.labelled(HeadingText.CHECK.of(check.getName()), summaryText(check)))
        .bullets(reservations(check))
        .paragraph(ResultText.TITLE.of(check))
        .paragraph(Positions.rows(check.getRows()))
        .gap();
    page.table(
        new Table()
            .key(HeadingText.POSITION, all, Position::getName)
            .text(HeadingText.GLAZING, all, Position::getGlazing)
            .number(HeadingText.SIZE, all, one -> Positions.size(one, SchedulePageText.SIZE))
            .text(HeadingText.FACING, all, worst(pane -> Panes.governing(pane, ResultText.FACING)))
            .text(SchedulePageText.WORST_PANE, all, worst(Panes::name))
            .number(
                Phrases.lines(HeadingText.STRESS, "MPa"),
                all,
                worst(pane -> Figure.fixed(pane.getStress(), 1)))
            .number(
                Phrases.lines(HeadingText.LIMIT, "MPa"),
                all,
                judged(limit -> Figure.fixed(limit.getDesignStrength(), 1)))
            .number(HeadingText.UTILISATION, all, judged(Numbers::percentText))
            .text(
                HeadingText.VERDICT,
                all,
                one ->
                    Standing.of(one) == Standing.PASSED_WITH_RESERVATIONS
                        ? SchedulePageText.RESERVED
                        : verdict(one)));
    page.bullets(Phrases.warnings(ResultText.WARNINGS.allOf(check)));
    page.bullets(Phrases.warnings(Schedules.warningTexts(check)));
  }

  private static List<Text> reservations(SubjectResult check) {
    List<Concern> concerns = Concern.of(check);
    List<Text> shown = new ArrayList<>();
    for (Concern concern : concerns.stream().limit(MOST_RESERVATIONS).toList()) {
      List<Position> positions = concern.positions();
      shown.add(
          positions.isEmpty()
              ? Phrases.reservation(concern.text())
              : SchedulePageText.RESERVATION.of(
                  positions.size(), Schedules.namesText(positions), concern.text()));
    }
    if (concerns.size() > shown.size()) {
      shown.add(SchedulePageText.MORE.of(concerns.size() - shown.size()));
    }
    return shown;
  }

  private static Optional<Assessment> assessment(Position position) {
    return Schedules.worstPane(position).map(PaneResult::getVerdict);
  }

  /**
   * Empty where the check names no resistance.
   *
   * @noreference
   */
  public static Text verdict(Position position) {
    return position.getResult() == null
        ? JudgementText.NOT_CALCULATED.of()
        : judged(limit -> Panes.verdict(!Schedules.fails(position))).apply(position);
  }

  private static Function<Position, Text> worst(Function<PaneResult, Text> text) {
    return position -> Schedules.worstPane(position).map(text).orElse(Text.EMPTY);
  }

  private static Function<Position, Text> judged(Function<Assessment, Text> text) {
    return position -> assessment(position).map(text).orElse(Text.EMPTY);
  }
}
