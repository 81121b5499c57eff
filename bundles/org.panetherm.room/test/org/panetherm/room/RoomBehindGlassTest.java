package org.panetherm.room;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;

/** Expected values are closed forms, or a long run of the same room by another route. */
class RoomBehindGlassTest {
  private static final CheckedWindow WINDOW = new CheckedWindow(4, 1.1, 0.5, 0.1, Optional.empty());
  private static final Room BOX = new Room(List.of(Rooms.INNER));
  private static final DoubleUnaryOperator AIR = hour -> 10 * Math.sin(Math.PI / 12 * (hour - 11));
  private static final DoubleUnaryOperator SUN =
      hour -> Math.max(0, 700 * Math.sin(Math.PI / 12 * (hour - 6)));

  private static IndoorSeries steady(Operation use, CheckedWindow window, double sun) {
    var series = ClimateSeries.steady(new ClimateState(sun, 5));
    return new RoomBehindGlass(BOX, use, window).steady(series, Outdoors.allAround(series));
  }

  private static IndoorSeries designDay(Room room, Operation use, ClimateSeries day, int ahead) {
    return new RoomBehindGlass(room, use, WINDOW)
        .designDay(day, Outdoors.allAround(day), Duration.ofHours(ahead));
  }

  @Test
  void inASteadyStateTheSunLeavesThroughTheWindow() {
    // All 120 W reach the window's surface, and pass on through 1/U less the inner surface.
    double surface = 5 + 120 * (1 / 1.1 - 1 / 7.7) / 4;
    // The triangle of air, interior and window, with the sun's share for the air and the interior.
    double toAir = 50 * 4 * 0.1 * 2.7 / 7.7;
    double viaInterior = 162 / (162 + 20.0);
    double rise = (toAir + (120 - toAir) * viaInterior) / (10.8 + 20 * viaInterior);
    assertEquals(surface + rise, steady(Operation.NONE, WINDOW, 50).air(0), 1e-4);
  }

  @Test
  void aHeldRoomIsTheFixedTemperature() {
    var use =
        new Operation(List.of(), List.of(), List.of(new Operation.Setpoint(20, Hours.ALL_DAY)));
    IndoorSeries day = designDay(Rooms.OFFICE, use, Rooms.series(6, 18, SUN, AIR), 0);
    IntStream.range(0, day.size()).forEach(step -> assertEquals(20, day.air(step), 1e-9));
    assertTrue(
        IntStream.range(0, day.size()).anyMatch(step -> day.surfaces(step) - day.air(step) > 1));
    assertEquals(20, steady(use, WINDOW, 800).air(0), 1e-9);
  }

  @Test
  void aSinglePaneInARoofIsAccepted() {
    var skylight = new CheckedWindow(4, 7, 0.8, 0.05, Optional.empty());
    assertEquals(5, steady(Operation.NONE, skylight, 0).air(0), 1e-5);
  }

  @Test
  void aDarkDesignDayGivesTheHarmonicResponseThoughItLacksTheNight() {
    // Outdoors, the window up to its surface, the two ways to the interior surface, R1 and C1.
    Network.Side mass = BOX.network().interior();
    double between = 1 / (20 + 1 / (1 / 10.8 + 1 / 162.0));
    var stored = new Complex(mass.resistance(), -86400 / (2 * Math.PI * mass.capacity()));
    Complex flow = new Complex(10).divide(stored.add((1 / 1.1 - 1 / 7.7) / 4 + between));
    Complex air = flow.multiply(stored.add(between * 10.8 / (10.8 + 162)));
    IndoorSeries day = designDay(BOX, Operation.NONE, Rooms.series(8, 16, hour -> 0, AIR), 0);
    assertEquals(49, day.size());
    for (int step = 0; step < day.size(); step++) {
      double phase = Math.PI / 12 * (8 + step / 6.0 - 11) + air.getArgument();
      // The massless window follows the mean of the last ten minutes: 2 % of the amplitude.
      assertEquals(air.abs() * Math.sin(phase), day.air(step), 0.025 * air.abs());
    }
  }

  @Test
  void aDesignDayIsTheLastOfManyLikeDays() {
    var use =
        new Operation(
            List.of(new Operation.Gain(200, 0.5, Hours.of(8, 17))),
            List.of(new Operation.Ventilation(0.04, Hours.ALL_DAY)),
            List.of(new Operation.Setpoint(17, 19, Hours.of(6, 20))),
            Plant.convective(500),
            Plant.convective(100));
    var coupled = new RoomBehindGlass(Rooms.OFFICE, use, WINDOW);
    ClimateSeries year = Rooms.series(0, 24 * 100, SUN, AIR);
    IndoorSeries fromCold = coupled.fromSteadyStart(year, Outdoors.allAround(year));
    IndoorSeries runIn = coupled.weather(year, Outdoors.allAround(year));
    // The room's own wall has a shorter day than the checked facade.
    ClimateSeries facade = Rooms.series(6, 18, SUN, AIR);
    var others = Outdoors.allAround(Rooms.series(9, 14, hour -> 0, AIR));
    IndoorSeries day = coupled.designDay(facade, others, Duration.ZERO);
    for (int step = 0; step < day.size(); step++) {
      assertEquals(fromCold.air(99 * 144 + 36 + step), day.air(step), 1e-4);
      assertEquals(runIn.air(36 + step), day.air(step), 1e-4);
    }
    assertTrue(day.air(0) - fromCold.air(36) > 1);
    var hours =
        new Simulation(coupled.whole(), use, Outdoors.allAround(year), OptionalDouble.empty());
    // From 12:00 to 13:00 by the trapezoid rule, which rounds off the switch in that hour.
    double mean =
        IntStream.range(36, 42).mapToDouble(i -> (day.air(i) + day.air(i + 1)) / 12).sum();
    assertEquals(hours.hours().get(12).air(), mean, 0.05);
  }

  @Test
  void theOperationFollowsItsOwnClock() {
    var use =
        new Operation(List.of(), List.of(), List.of(new Operation.Setpoint(40, Hours.of(9, 10))));
    IndoorSeries day = designDay(Rooms.OFFICE, use, Rooms.series(6, 18, hour -> 0, AIR), 2);
    assertEquals(40, day.air(6), 1e-9); // 7:00 in the series
    assertTrue(day.air(18) < 39);
  }
}
