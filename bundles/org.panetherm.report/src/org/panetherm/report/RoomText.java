package org.panetherm.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.console.Table;
import org.panetherm.report.internal.Cases;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Figure;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The temperatures and loads of rooms, for people. */
public final class RoomText {
  private static final int MOST_DAYS = 31;

  private enum RoomPageText implements Key {
    AIR_RANGE,
    HEATING,
    COOLING,
    SIMULATION,
    BY_GUIDELINE,
    LOWEST_AIR,
    HIGHEST_AIR,
    WARMEST,
    MEAN_OF,
    OPERATIVE,
    LOAD,
    BEHIND_GLASS
  }

  private RoomText() {}

  /** {@link #summaryText} in English. */
  @Deprecated
  public static String summary(SubjectResult simulation) {
    return summaryText(simulation).english();
  }

  /** The extremes of a simulation's hours, in one line. */
  public static Text summaryText(SubjectResult simulation) {
    DoubleSummaryStatistics air = Cases.range(simulation.getCases(), Cases.AIR);
    DoubleSummaryStatistics load = Cases.range(simulation.getCases(), Cases.LOAD);
    return Text.of(
        List.of(
            RoomPageText.AIR_RANGE.of(Figure.fixed(air.getMin(), 1), Figure.fixed(air.getMax(), 1)),
            load.getMax() > 0.5 ? RoomPageText.HEATING.of(Figure.fixed(load.getMax(), 0)) : "",
            load.getMin() < -0.5 ? RoomPageText.COOLING.of(Figure.fixed(-load.getMin(), 0)) : ""));
  }

  /**
   * @noreference
   */
  public static void writeSimulation(Page page, SubjectResult simulation) {
    List<CaseResult> days = simulation.getCases();
    page.heading(RoomPageText.SIMULATION.of(simulation.getName(), summaryText(simulation)))
        .paragraph(RoomPageText.BY_GUIDELINE.of(ResultText.TITLE.of(simulation)));
    CaseResult warmest = Cases.warmestDay(simulation);
    if (days.size() > 1) {
      List<CaseResult> shown = days.size() <= MOST_DAYS ? days : List.of();
      Function<CaseResult, DoubleSummaryStatistics> air =
          day -> Cases.range(List.of(day), Cases.AIR);
      page.gap()
          .table(
              new Table()
                  .key(HeadingText.DAY, shown, ResultText.SITUATION::of)
                  .number(
                      RoomPageText.LOWEST_AIR,
                      shown,
                      day -> Figure.fixed(air.apply(day).getMin(), 1))
                  .number(
                      RoomPageText.HIGHEST_AIR,
                      shown,
                      day -> Figure.fixed(air.apply(day).getMax(), 1)));
      page.paragraph(RoomPageText.WARMEST.of(ResultText.SITUATION.of(warmest)));
    }
    List<ResultPart> hours = Cases.parts(warmest);
    page.gap()
        .table(
            new Table()
                .key(RoomPageText.MEAN_OF, hours, ResultPart::text)
                .number(HeadingText.AIR, hours, hour -> Cases.number(warmest, hour, Cases.AIR, 1))
                .number(
                    RoomPageText.OPERATIVE,
                    hours,
                    hour -> Cases.number(warmest, hour, Cases.OPERATIVE, 1))
                .number(
                    RoomPageText.LOAD, hours, hour -> Cases.number(warmest, hour, Cases.LOAD, 0)));
    page.bullets(Phrases.warnings(ResultText.WARNINGS.allOf(simulation)));
  }

  /**
   * Writes nothing for a check without a room.
   *
   * @noreference
   */
  public static void writeBehindGlass(Page page, SubjectResult check) {
    List<CaseResult> cases = Cases.having(check, Cases.LOWEST_ROOM);
    if (!cases.isEmpty()) {
      page.gap().paragraph(RoomPageText.BEHIND_GLASS.of()).gap();
      page.table(
          new Table()
              .key(HeadingText.METHOD, cases, ResultText.METHOD::of)
              .key(HeadingText.FACING, cases, ResultText.FACING::of)
              .key(HeadingText.SITUATION, cases, ResultText.SITUATION::of)
              .number(HeadingText.LOWEST, cases, one -> Cases.number(one, Cases.LOWEST_ROOM, 1))
              .number(HeadingText.HIGHEST, cases, one -> Cases.number(one, Cases.HIGHEST_ROOM, 1)));
    }
  }
}
