package org.panetherm.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

//@ RoomPageText
/** The temperatures and loads of rooms, for people. */
public final class RoomText {
  private static final int MOST_DAYS = 31;

  private enum RoomPageText implements Key {}

  private RoomText() {}

  /** {@link #summaryText} in English. */
  public static String summary(SubjectResult simulation) {
    return summaryText(simulation).english();
  }

  /** The extremes of a simulation's hours, in one line. */
  public static Text summaryText(SubjectResult simulation) {
    DoubleSummaryStatistics air = Cases.range(simulation.getCases(), Cases.AIR);
    DoubleSummaryStatistics load = Cases.range(simulation.getCases(), Cases.LOAD);
    return Text.of(List.of(
        «AIR_RANGE¦air {0} to {1} °C¦Luft {0} bis {1} °C».of(Figure.fixed(air.getMin(), 1), Figure.fixed(air.getMax(), 1)),
        load.getMax() > 0.5 ? «HEATING¦heating up to {0} W¦Heizen bis {0} W».of(Figure.fixed(load.getMax(), 0)) : "",
        load.getMin() < -0.5 ? «COOLING¦cooling up to {0} W¦Kühlen bis {0} W».of(Figure.fixed(-load.getMin(), 0)) : ""));
  }

  static void writeSimulation(Page page, SubjectResult simulation) {
    List<CaseResult> days = simulation.getCases();
    page.heading(«SIMULATION¦Simulation {0}: {1}¦Simulation {0}: {1}».of(simulation.getName(), summaryText(simulation)))
        .paragraph(«BY_GUIDELINE¦{0}, by VDI 6007-1.¦{0}, nach VDI 6007-1.».of(ResultText.TITLE.of(simulation)));
    CaseResult warmest = Cases.warmestDay(simulation);
    if (days.size() > 1) {
      List<CaseResult> shown = days.size() <= MOST_DAYS ? days : List.of();
      Function<CaseResult, DoubleSummaryStatistics> air = day -> Cases.range(List.of(day), Cases.AIR);
      page.gap().table(new Table()
          .key(HeadingText.DAY, shown, ResultText.SITUATION::of)
          .number(«LOWEST_AIR¦Lowest air\n°C¦Luft, Tiefstwert\n°C», shown, day -> Figure.fixed(air.apply(day).getMin(), 1))
          .number(«HIGHEST_AIR¦Highest air\n°C¦Luft, Höchstwert\n°C», shown, day -> Figure.fixed(air.apply(day).getMax(), 1)));
      page.paragraph(«WARMEST¦The warmest is {0}. CSV and JSON have the hours of every day.¦Am wärmsten ist {0}. CSV und JSON enthalten die Stunden aller Tage.».of(ResultText.SITUATION.of(warmest)));
    }
    List<ResultPart> hours = Cases.parts(warmest);
    page.gap().table(new Table()
        .key(«MEAN_OF¦Mean of¦Mittel von», hours, ResultPart::text)
        .number(HeadingText.AIR, hours, hour -> Cases.number(warmest, hour, Cases.AIR, 1))
        .number(«OPERATIVE¦Operative\n°C¦Operativ\n°C», hours, hour -> Cases.number(warmest, hour, Cases.OPERATIVE, 1))
        .number(«LOAD¦Load, heating positive\nW¦Last, Heizen positiv\nW», hours, hour -> Cases.number(warmest, hour, Cases.LOAD, 0)));
    page.bullets(Phrases.warnings(ResultText.WARNINGS.allOf(simulation)));
  }

  /** Writes nothing for a check without a room. */
  static void writeBehindGlass(Page page, SubjectResult check) {
    List<CaseResult> cases = Cases.having(check, Cases.LOWEST_ROOM);
    if (!cases.isEmpty()) {
      page.gap().paragraph(«BEHIND_GLASS¦The air of the room, in °C:¦Die Raumluft, in °C:».of()).gap();
      page.table(new Table()
          .key(HeadingText.METHOD, cases, ResultText.METHOD::of)
          .key(HeadingText.FACING, cases, ResultText.FACING::of)
          .key(HeadingText.SITUATION, cases, ResultText.SITUATION::of)
          .number(HeadingText.LOWEST, cases, one -> Cases.number(one, Cases.LOWEST_ROOM, 1))
          .number(HeadingText.HIGHEST, cases, one -> Cases.number(one, Cases.HIGHEST_ROOM, 1)));
    }
  }
}
