package org.panetherm.room;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.room.wall.Element;
import org.panetherm.room.wall.Layer;

/** Rooms and weather for the tests. */
final class Rooms {
  static final List<Layer> CONCRETE = List.of(new Layer(0.15, 2, 2400, 1000));
  static final List<Layer> INSULATED = List.of(CONCRETE.get(0), new Layer(0.1, 0.04, 30, 1000));
  static final Element.Interior INNER = new Element.Interior(60, 2.7, CONCRETE);
  static final Element.Exterior OUTER = new Element.Exterior(10, 2.7, INSULATED);
  static final Room OFFICE = new Room(List.of(INNER, OUTER));

  /** Of the outer wall, by hand, in W/(m²·K). */
  static final double WALL_U = 1 / (1 / 7.7 + 0.075 + 2.5 + 0.04);

  private Rooms() {}

  static List<RoomHour> run(Room room, Operation use, double outdoor, double start, int hours) {
    var outdoors = Outdoors.constant(new ClimateState(0, outdoor), Duration.ofHours(hours));
    return new Simulation(room, use, outdoors, OptionalDouble.of(start)).hours();
  }

  /** At steps of ten minutes, both ends included. The functions take the hour. */
  static ClimateSeries series(int from, int to, DoubleUnaryOperator sun, DoubleUnaryOperator air) {
    return new ClimateSeries(
        Duration.ofHours(from),
        ClimateSeries.DESIGN_STEP,
        IntStream.rangeClosed(6 * from, 6 * to)
            .mapToDouble(i -> sun.applyAsDouble(i / 6.0))
            .toArray(),
        IntStream.rangeClosed(6 * from, 6 * to)
            .mapToDouble(i -> air.applyAsDouble(i / 6.0))
            .toArray());
  }
}
