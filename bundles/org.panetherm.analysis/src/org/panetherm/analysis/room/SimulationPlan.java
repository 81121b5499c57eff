package org.panetherm.analysis.room;

import static org.panetherm.dsl.Properties.value;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.analysis.exposure.WeatherFiles;
import org.panetherm.analysis.glazing.PartReader;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.Weather;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Climate;
import org.panetherm.model.assembly.Simulation;
import org.panetherm.room.Outdoors;
import org.panetherm.room.RoomHour;

/**
 * A simulation as plain records.
 *
 * @param length in hours; none for the whole of a weather file
 */
public record SimulationPlan(
    org.panetherm.room.Simulation simulation, OptionalDouble length, Optional<Weather> weather) {
  /** Reads a valid simulation. */
  public static SimulationPlan of(Simulation given, Catalogue catalogue) {
    Climate climate = given.getClimate();
    var around = RoomReader.surroundings(given, given.getSurroundings(), climate, catalogue);
    Optional<Weather> weather =
        climate.getWeather().isEmpty()
            ? Optional.empty()
            : Optional.of(catalogue.weatherFiles().of(climate));
    Outdoors outdoors;
    if (weather.isPresent()) {
      double albedo = WeatherFiles.albedo(climate);
      ClimateSeries air = weather.get().on(Plane.vertical(Facing.N), albedo);
      outdoors =
          new Outdoors(
              air,
              element ->
                  around.apply(
                      element,
                      RoomReader.sunlit(element)
                          .map(plane -> weather.get().on(plane, albedo))
                          .orElse(air)));
    } else {
      var state = new ClimateState(value(climate.getIrradiance()), value(climate.getOutdoor()));
      ClimateSeries air =
          Outdoors.constant(state, Duration.ofSeconds(Math.round(value(given.getDuration()))))
              .air();
      outdoors = new Outdoors(air, element -> around.apply(element, air), Outdoors.Values.MEANS);
    }
    return new SimulationPlan(
        new org.panetherm.room.Simulation(
            RoomReader.room(given),
            RoomReader.operation(given),
            outdoors,
            PartReader.optional(given.getStart())),
        given.getDuration() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.rint(value(given.getDuration()) / 3600)),
        weather);
  }

  /** Calculates the hours that were asked for. */
  public List<RoomHour> hours() {
    List<RoomHour> all = simulation.hours();
    if (all.isEmpty()) {
      throw new CalculationException(RoomCheckText.WEATHER_UNDER_AN_HOUR.of());
    }
    int first = index(all.get(0));
    int covered = index(all.get(all.size() - 1)) - first + 1;
    if (length.orElse(0) > covered) {
      throw new CalculationException(RoomCheckText.DURATION_BEYOND_WEATHER.of(covered));
    }
    return all.stream().filter(hour -> index(hour) - first < length.orElse(covered)).toList();
  }

  private static int index(RoomHour hour) {
    return 24 * hour.day() + hour.hour();
  }
}
