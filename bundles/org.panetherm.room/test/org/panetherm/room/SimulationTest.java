package org.panetherm.room;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.Timeline;
import org.panetherm.room.Operation.Gain;
import org.panetherm.room.Operation.Setpoint;
import org.panetherm.room.Operation.Ventilation;
import org.panetherm.room.wall.Element;

/** Expected values are closed forms. The guideline's twelve cases run in the validation bundle. */
class SimulationTest {
  private static final Room CLOSED = new Room(List.of(Rooms.INNER));
  private static final Network.Side MASS = CLOSED.network().interior();
  private static final double TO_MASS = 1 / MASS.convection() + MASS.resistance(); // K/W

  private static Operation held(double temperature, Plant heating, Plant cooling) {
    var setpoints = List.of(new Setpoint(temperature, Hours.ALL_DAY));
    return new Operation(List.of(), List.of(), setpoints, heating, cooling);
  }

  private static RoomHour settled(Room room, Operation use, ClimateState state) {
    var outdoors = Outdoors.constant(state, Duration.ofDays(1));
    return new Simulation(room, use, outdoors, OptionalDouble.empty()).hours().get(0);
  }

  @Test
  void aClosedRoomStoresAllItsGain() {
    var use = new Operation(List.of(new Gain(500, 1, Hours.ALL_DAY)), List.of(), List.of());
    RoomHour tenth = Rooms.run(CLOSED, use, 0, 20, 10).get(9);
    assertEquals(20 + 500 * (9.5 * 3600 / MASS.capacity() + TO_MASS), tenth.air(), 1e-5);
  }

  @Test
  void limitedHeatingSwitchesInsideTheHour() {
    // Full power until the air reaches the set point after 1.3 h; then the load decays with R·C.
    double setpoint = 20 + 800 * (1.3 * 3600 / MASS.capacity() + TO_MASS);
    var hours = Rooms.run(CLOSED, held(setpoint, Plant.convective(800), Plant.NONE), 20, 20, 2);
    double tau = TO_MASS * MASS.capacity() / 3600;
    assertEquals(800, hours.get(0).load(), 1e-6);
    assertEquals(800 * (0.3 + tau * (1 - Math.exp(-0.7 / tau))), hours.get(1).load(), 1e-3);
  }

  @Test
  void theSteadyLoadIsTheLossByWallsAndAir() {
    var use =
        new Operation(
            List.of(),
            List.of(new Ventilation(0.01, Hours.ALL_DAY)),
            List.of(new Setpoint(20, Hours.ALL_DAY)));
    // The radiation to the outer wall comes from the interior, which the air must first warm.
    double asInU = 1 / 77.0;
    double actual = 1 / (27 + 1 / (1 / 50.0 + 1 / 162.0));
    double wall = 1 / (1 / (10 * Rooms.WALL_U) - asInU + actual);
    assertEquals(
        30 * (wall + 11.953), settled(Rooms.OFFICE, use, new ClimateState(0, -10)).load(), 1e-3);
  }

  @Test
  void anEmptyRoomTakesTheWeightedEquivalentTemperature() {
    var sunny = new Element.Exterior(10, 2.7, Rooms.INSULATED, Optional.empty(), 0.5);
    var floor = new Element.Adjacent(20, 1.7, Rooms.CONCRETE, 1.7, 10, 134);
    double wall = 10 * Rooms.WALL_U;
    double cellar = 20 / (2 / 6.7 + 0.075);
    // Eq. (38): 0.5 · 500 / 25 = 10 K. Eq. (40): 134 W / (6.7 · 20) = 1 K.
    double expected = (wall * (25 + 10) + cellar * (10 + 1)) / (wall + cellar);
    var room = new Room(List.of(Rooms.INNER, sunny, floor));
    assertEquals(expected, settled(room, Operation.NONE, new ClimateState(500, 25)).air(), 1e-5);
  }

  @Test
  void aRoomWithoutInteriorLosesByItsUValue() {
    var use = held(20, Plant.UNLIMITED, Plant.NONE);
    RoomHour hour = settled(new Room(List.of(Rooms.OUTER)), use, new ClimateState(0, 0));
    assertEquals(20 * 10 * Rooms.WALL_U, hour.load(), 1e-3);
  }

  @Test
  void theLengthOfTheStepsChangesNothing() {
    var use =
        new Operation(
            List.of(new Gain(900, 0.3, Hours.of(7.25, 16.6))),
            List.of(new Ventilation(0.05, Hours.of(22, 5.5))),
            List.of(new Setpoint(18, 26, Hours.ALL_DAY), new Setpoint(21, 22, Hours.of(6, 18))),
            new Plant(400, 0.5, 0, 0),
            new Plant(250, 0, 1, 0));
    Room room = Rooms.OFFICE.with(new Element.Opening(5, 2.7, 1.3));
    List<RoomHour> coarse = Rooms.run(room, use, 12, 19, 96);
    double[] air = IntStream.range(0, 768).mapToDouble(i -> 12).toArray();
    var series = new ClimateSeries(Duration.ZERO, Duration.ofSeconds(450), new double[768], air);
    var outdoors = new Outdoors(series, element -> series, Outdoors.Values.MEANS);
    List<RoomHour> fine = new Simulation(room, use, outdoors, OptionalDouble.of(19)).hours();
    assertEquals(96, fine.size());
    for (int i = 0; i < 96; i++) {
      assertEquals(coarse.get(i).air(), fine.get(i).air(), 1e-6);
      assertEquals(coarse.get(i).load(), fine.get(i).load(), 1e-4);
    }
    assertTrue(fine.stream().anyMatch(it -> it.load() > 399.9));
    assertTrue(fine.stream().anyMatch(it -> it.load() < -1));
  }

  @Test
  void aGapHasNoHoursAndTheRoomStartsAnewAfterIt() {
    var dates = new Timeline(LocalDate.of(2020, 1, 1), false, new int[] {0, 3}, new int[] {0, 45});
    double[] air = {5, 5, 5, 15, 15, 15};
    var series =
        new ClimateSeries(
            Duration.ZERO, Duration.ofHours(1), new double[6], air, Optional.of(dates));
    List<RoomHour> hours =
        new Simulation(
                Rooms.OFFICE, Operation.NONE, Outdoors.allAround(series), OptionalDouble.of(5))
            .hours();
    assertEquals(
        List.of("1/1", "1/2", "3/1", "3/2"),
        hours.stream().map(it -> it.day() + "/" + it.hour()).toList());
    assertEquals(15, hours.get(2).air(), 1e-5);
  }

  @Test
  void contradictionsAreRefused() {
    var overlapping = List.of(new Setpoint(20, Hours.of(22, 6)), new Setpoint(22, Hours.of(5, 8)));
    assertThrows(RoomException.class, () -> new Operation(List.of(), List.of(), overlapping));
    var heated = new Operation(List.of(new Gain(500, 1, Hours.ALL_DAY)), List.of(), List.of());
    assertThrows(RoomException.class, () -> settled(CLOSED, heated, new ClimateState(0, 0)));
  }
}
