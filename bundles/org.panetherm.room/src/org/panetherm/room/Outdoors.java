package org.panetherm.room;

import java.time.Duration;
import java.util.function.Function;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.room.wall.Element;

/**
 * The weather around a room.
 *
 * @param air the steps, and the temperature of the air that ventilates; its sun is not used
 * @param facades for an element, at the same steps: the sun on it, and the outdoor temperature with
 *     the long-wave part of eq. (32) if that is wanted. The room adds the absorbed sun, eq. (38)
 */
public record Outdoors(
    ClimateSeries air, Function<Element.Outer, ClimateSeries> facades, Values values) {

  /** What the values of a series stand for. */
  public enum Values {
    /** Each holds at the time of its step, as in design days and series from weather files. */
    MOMENTS,
    /** Each is the mean from its step to the next, as in the tables of VDI 6007-1. */
    MEANS
  }

  public Outdoors(ClimateSeries air, Function<Element.Outer, ClimateSeries> facades) {
    this(air, facades, Values.MOMENTS);
  }

  /** The same sun and air on every element. */
  public static Outdoors allAround(ClimateSeries series) {
    return new Outdoors(series, element -> series);
  }

  /** The same sun and air on every element, from midnight for the given time. */
  public static Outdoors constant(ClimateState state, Duration length) {
    var series =
        new ClimateSeries(
            Duration.ZERO,
            length,
            new double[] {state.irradiance()},
            new double[] {state.outdoor()});
    return new Outdoors(series, element -> series, Values.MEANS);
  }
}
