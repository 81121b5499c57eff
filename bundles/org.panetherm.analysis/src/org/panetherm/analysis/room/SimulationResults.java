package org.panetherm.analysis.room;

import static org.panetherm.analysis.output.Elements.number;
import static org.panetherm.analysis.output.Elements.text;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.analysis.output.Echo;
import org.panetherm.analysis.output.Elements;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.climate.weather.Weather;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.InputText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.ResultText;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Input;
import org.panetherm.model.results.PartKind;
import org.panetherm.model.results.SubjectKind;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.room.RoomHour;
import org.panetherm.text.Text;

/** Calculates a simulation, and puts its hours into the results model: one case for each day. */
public final class SimulationResults {
  private SimulationResults() {}

  public static SubjectResult of(Simulation given, Catalogue catalogue) {
    SimulationPlan plan = SimulationPlan.of(given, catalogue);
    SubjectResult subject =
        Elements.subject(
            given,
            SubjectKind.SIMULATION,
            OutputText.SIMULATION.of(given.getRoom().getName(), given.getClimate().getName()));
    CaseResult day = null;
    int number = 0;
    for (RoomHour hour : plan.hours()) {
      if (day == null || hour.day() != number) {
        number = hour.day();
        day = Elements.caseResult(Text.of("VDI 6007"), OutputText.DAY.of(number), List.of(), given);
        subject.getCases().add(day);
      }
      var part = new ResultPart(PartKind.HOUR, hour.hour());
      day.getValues().add(figure(part, "air_temperature", hour.air(), "°C"));
      day.getValues().add(figure(part, "operative_temperature", hour.operative(), "°C"));
      day.getValues().add(figure(part, "load", hour.load(), "W"));
    }
    describe(given, plan, subject);
    subject.getInputs().addAll(Echo.of(given));
    subject.getInputs().addAll(Echo.below(given));
    return subject;
  }

  private static void describe(Simulation given, SimulationPlan plan, SubjectResult subject) {
    var run = plan.simulation();
    List<Input> inputs = subject.getInputs();
    List<Text> assumptions = new ArrayList<>();
    inputs.add(
        RoomInputs.of(InputText.ROOM, given.getRoom().getName(), run.room(), run.operation()));
    Input climate = text(OutputText.CLIMATE, given.getClimate().getName());
    inputs.add(climate);
    run.start().ifPresent(start -> inputs.add(number(OutputText.START, start, "°C")));
    plan.length().ifPresent(hours -> inputs.add(number(OutputText.DURATION, hours, "h")));
    assumptions.add(RoomInputs.model(run.room()));
    ResultText.WARNINGS.addAll(subject, run.room().warningTexts());
    if (plan.weather().isPresent()) {
      Weather weather = plan.weather().get();
      climate.getParts().add(text(OutputText.SUN, weather.sources().sun().name()));
      assumptions.addAll(weather.assumptionTexts());
      assumptions.add(OutputText.SIMULATED_WEATHER.of());
      ResultText.WARNINGS.addAll(subject, weather.warningTexts());
    } else {
      climate
          .getParts()
          .add(number(OutputText.IRRADIANCE, run.outdoors().air().irradiance(0), "W/m²"));
      climate.getParts().add(number(OutputText.OUTDOOR, run.outdoors().air().outdoor(0), "°C"));
      assumptions.add(OutputText.SIMULATED_CONSTANT.of());
    }
    if (given.getSurroundings() != null) {
      inputs.add(text(OutputText.SURROUNDINGS, given.getSurroundings().getModel().getName()));
      assumptions.add(OutputText.SIMULATED_SURROUNDINGS.of());
    }
    ResultText.ASSUMPTIONS.setAll(subject, assumptions);
  }

  static Value figure(ResultPart part, String quantity, double number, String unit) {
    if (!Double.isFinite(number)) {
      throw new CalculationException(OutputText.NO_ROOM_NUMBER.of(quantity));
    }
    Value figure = Elements.FACTORY.createValue();
    part.assignTo(figure);
    figure.setQuantity(quantity);
    figure.setNumber(number + 0.0); // no negative zero
    figure.setUnit(unit);
    return figure;
  }
}
