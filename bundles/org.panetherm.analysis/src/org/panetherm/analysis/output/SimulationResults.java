package org.panetherm.analysis.output;

import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.List;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.input.SimulationPlan;
import org.panetherm.climate.weather.Weather;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.room.RoomHour;

/** Calculates a simulation, and puts its hours into the results model: one case for each day. */
public final class SimulationResults {
  private SimulationResults() {}

  public static SubjectResult of(Simulation given, Catalogue catalogue) {
    SimulationPlan plan = SimulationPlan.of(given, catalogue);
    SubjectResult subject =
        Elements.subject(
            given,
            SubjectKind.SIMULATION,
            "Room "
                + given.getRoom().getName()
                + " in the climate "
                + given.getClimate().getName());
    CaseResult day = null;
    for (RoomHour hour : plan.hours()) {
      String situation = "day " + hour.day();
      if (day == null || !day.getSituation().equals(situation)) {
        day = Elements.caseResult("VDI 6007", "", situation, List.of(), given);
        subject.getCases().add(day);
      }
      var part = new ResultPart(PartKind.HOUR, hour.hour());
      day.getValues().add(figure(part, "air_temperature", hour.air(), "°C"));
      day.getValues().add(figure(part, "operative_temperature", hour.operative(), "°C"));
      day.getValues().add(figure(part, "load", hour.load(), "W"));
    }
    describe(given, plan, subject);
    return subject;
  }

  private static void describe(Simulation given, SimulationPlan plan, SubjectResult subject) {
    var run = plan.simulation();
    List<Input> inputs = subject.getInputs();
    List<String> assumptions = subject.getAssumptions();
    inputs.add(RoomInputs.of("room", given.getRoom().getName(), run.room(), run.operation()));
    Input climate = text("climate", given.getClimate().getName());
    inputs.add(climate);
    run.start().ifPresent(start -> inputs.add(number("start", start, "°C")));
    plan.length().ifPresent(hours -> inputs.add(number("duration", hours, "h")));
    assumptions.add(RoomInputs.model(run.room()));
    subject.getWarnings().addAll(run.room().warnings());
    if (plan.weather().isPresent()) {
      Weather weather = plan.weather().get();
      climate.getParts().add(text("sun", weather.sources().sun().name()));
      assumptions.addAll(weather.assumptions());
      assumptions.add(
          "Day 1 is the first day of the weather. Without a 'start', and after each gap, the room is run in on the two weeks that follow. A g value holds for every angle of the sun.");
      subject.getWarnings().addAll(weather.warnings());
    } else {
      climate.getParts().add(number("irradiance", run.outdoors().air().irradiance(0), "W/m²"));
      climate.getParts().add(number("outdoor", run.outdoors().air().outdoor(0), "°C"));
      assumptions.add("The constant climate holds on every outer part, day and night.");
    }
    if (given.getSurroundings() != null) {
      inputs.add(text("surroundings", given.getSurroundings().getModel().getName()));
      assumptions.add(
          "Towards the surroundings, walls have an emissivity of 0.9 and openings of 0.837.");
    }
  }

  static Value figure(ResultPart part, String quantity, double number, String unit) {
    if (!Double.isFinite(number)) {
      throw new CalculationException(
          "The room gives no number for " + quantity + ". Check the inputs.");
    }
    Value figure = Elements.FACTORY.createValue();
    part.assignTo(figure);
    figure.setQuantity(quantity);
    figure.setNumber(number + 0.0); // no negative zero
    figure.setUnit(unit);
    return figure;
  }
}
