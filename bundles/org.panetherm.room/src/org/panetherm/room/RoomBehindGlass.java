package org.panetherm.room;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Masses;

/**
 * The room behind the glazing of a check. The glazing is added to the room's own elements: its sun
 * warms the room, and heat leaves by its U value. The room's air is then what the glass sees.
 *
 * <p>Each method takes the climate of the checked facade, and the outdoors of the room's own
 * elements. It gives one value for each step of that facade.
 */
public record RoomBehindGlass(Room room, Operation operation, CheckedWindow window) {
  /** The room with the checked window in it. */
  public Room whole() {
    return room.with(opening());
  }

  /** The checked window as a part of the room. */
  public Element.Opening opening() {
    return window.opening(room.surfaces());
  }

  /** For a weather file. Each stretch between gaps is run in on its first two weeks. */
  public IndoorSeries weather(ClimateSeries facade, Outdoors outdoors) {
    Run run = run(facade, outdoors, UnaryOperator.identity());
    return follow(run, facade.size(), run::runIn);
  }

  /**
   * For a design day that has repeated until the room answers alike each day. The series of the
   * elements may begin and end at different steps.
   *
   * @param clockAhead how far the clock of the operation is ahead of that of the series
   */
  public IndoorSeries designDay(ClimateSeries facade, Outdoors outdoors, Duration clockAhead) {
    Run run = run(facade, outdoors, day -> new WholeDay(day).atStepsOf(facade, clockAhead));
    return follow(run, facade.size(), run::runIn);
  }

  /** For a series whose first step has lasted for ever, such as darkness before a sudden sun. */
  public IndoorSeries fromSteadyStart(ClimateSeries facade, Outdoors outdoors) {
    Run run = run(facade, outdoors, UnaryOperator.identity());
    return follow(run, facade.size(), stretch -> run.settledAt(stretch.first()));
  }

  /**
   * For a climate of one step whose sun never sets. Where the operation has hours, the result is
   * the warmest moment of the day. The peak of a design day is no such climate: take that moment of
   * {@link #designDay} for it.
   */
  public IndoorSeries steady(ClimateSeries facade, Outdoors outdoors) {
    Run run = run(facade, outdoors, RoomBehindGlass::lasting);
    IndoorSeries day = follow(run, lasting(facade).size(), stretch -> run.settledAt(0));
    int warmest = 0;
    for (int step = 1; step < day.size(); step++) {
      warmest = day.air(step) > day.air(warmest) ? step : warmest;
    }
    return new IndoorSeries(new double[] {day.air(warmest)}, new double[] {day.surfaces(warmest)});
  }

  private static ClimateSeries lasting(ClimateSeries state) {
    Require.that(state.size() == 1, RoomErrorText.CLIMATE_NOT_STEADY);
    int size = (int) Duration.ofDays(1).dividedBy(ClimateSeries.DESIGN_STEP);
    double[] irradiance = new double[size];
    double[] outdoor = new double[size];
    Arrays.fill(irradiance, state.irradiance(0));
    Arrays.fill(outdoor, state.outdoor(0));
    return new ClimateSeries(Duration.ZERO, ClimateSeries.DESIGN_STEP, irradiance, outdoor);
  }

  private Run run(ClimateSeries facade, Outdoors outdoors, UnaryOperator<ClimateSeries> prepared) {
    Element.Opening checked = opening();
    // By identity, since the room may have an equal opening of its own under other weather.
    Function<Element.Outer, ClimateSeries> facades =
        element -> element == checked ? facade : outdoors.facades().apply(element);
    return new Run(
        room.with(checked),
        operation,
        new Outdoors(prepared.apply(outdoors.air()), facades.andThen(prepared), outdoors.values()));
  }

  private IndoorSeries follow(Run run, int size, Function<Run.Stretch, Masses> start) {
    double exteriorShare = whole().network().exteriorShare();
    var byArea = new Nodes(0, exteriorShare, 1 - exteriorShare);
    double[] air = new double[size];
    double[] surfaces = new double[size];
    for (Run.Stretch stretch : run.stretches()) {
      Masses masses = start.apply(stretch);
      for (int step = stretch.first(); step <= stretch.last() && step < size; step++) {
        if (step > stretch.first()) {
          masses = run.advance(masses, step - 1);
        }
        Nodes temperatures = run.response(masses, step).temperatures();
        air[step] = temperatures.air();
        surfaces[step] = temperatures.dot(byArea);
      }
    }
    return new IndoorSeries(air, surfaces);
  }
}
