package org.panetherm.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;

/** The temperatures and loads of rooms, for people. */
public final class RoomText {
  private static final String AIR = "air_temperature";
  private static final String OPERATIVE = "operative_temperature";
  private static final String LOAD = "load";
  private static final String LOWEST = "min_room_temperature";
  private static final int MOST_DAYS = 31;

  private RoomText() {}

  /** The extremes of a simulation's hours, in one line. */
  public static String summary(SubjectResult simulation) {
    DoubleSummaryStatistics air = range(simulation.getCases(), AIR);
    DoubleSummaryStatistics load = range(simulation.getCases(), LOAD);
    return "air "
        + Numbers.fixed(air.getMin(), 1)
        + " to "
        + Numbers.fixed(air.getMax(), 1)
        + " °C"
        + (load.getMax() > 0.5 ? ", heating up to " + Numbers.fixed(load.getMax(), 0) + " W" : "")
        + (load.getMin() < -0.5
            ? ", cooling up to " + Numbers.fixed(-load.getMin(), 0) + " W"
            : "");
  }

  static void writeSimulation(Page page, SubjectResult simulation) {
    List<CaseResult> days = simulation.getCases();
    page.heading("Simulation " + simulation.getName() + ": " + summary(simulation))
        .paragraph(simulation.getTitle() + ", by VDI 6007-1.");
    if (days.size() > 1) {
      List<CaseResult> shown = days.size() <= MOST_DAYS ? days : List.of();
      page.gap()
          .table(
              new Table()
                  .key("Day", shown, CaseResult::getSituation)
                  .number(
                      "Lowest air\n°C",
                      shown,
                      day -> Numbers.fixed(range(List.of(day), AIR).getMin(), 1))
                  .number(
                      "Highest air\n°C",
                      shown,
                      day -> Numbers.fixed(range(List.of(day), AIR).getMax(), 1)));
    }
    CaseResult warmest =
        days.stream()
            .max(Comparator.comparingDouble(day -> range(List.of(day), AIR).getMax()))
            .orElseThrow();
    List<String> hours = warmest.getValues().stream().map(Value::getPart).distinct().toList();
    page.paragraph(
            days.size() > 1
                ? "The warmest is "
                    + warmest.getSituation()
                    + ". CSV and JSON have the hours of every day."
                : "")
        .gap()
        .table(
            new Table()
                .key("Mean of", hours, hour -> hour)
                .number("Air\n°C", hours, hour -> cell(warmest, hour, AIR, 1))
                .number("Operative\n°C", hours, hour -> cell(warmest, hour, OPERATIVE, 1))
                .number("Load, heating positive\nW", hours, hour -> cell(warmest, hour, LOAD, 0)))
        .bullets(simulation.getWarnings().stream().map(warning -> "Warning: " + warning).toList());
  }

  /** Writes nothing for a check without a room. */
  static void writeBehindGlass(Page page, SubjectResult check) {
    List<CaseResult> cases =
        check.getCases().stream()
            .filter(one -> range(List.of(one), LOWEST).getCount() > 0)
            .toList();
    if (!cases.isEmpty()) {
      page.gap()
          .paragraph("The air of the room, in °C:")
          .gap()
          .table(
              new Table()
                  .key("Method", cases, CaseResult::getMethod)
                  .key("Facing", cases, CaseResult::getFacing)
                  .key("Situation", cases, CaseResult::getSituation)
                  .number("Lowest", cases, one -> cell(one, "", LOWEST, 1))
                  .number("Highest", cases, one -> cell(one, "", "max_room_temperature", 1)));
    }
  }

  private static String cell(CaseResult result, String part, String quantity, int decimals) {
    return result.getValues().stream()
        .filter(one -> one.getPart().equals(part) && one.getQuantity().equals(quantity))
        .map(one -> Numbers.fixed(one.getNumber(), decimals))
        .findFirst()
        .orElse("");
  }

  private static DoubleSummaryStatistics range(List<CaseResult> cases, String quantity) {
    return cases.stream()
        .flatMap(one -> one.getValues().stream())
        .filter(one -> one.getQuantity().equals(quantity))
        .mapToDouble(Value::getNumber)
        .summaryStatistics();
  }
}
