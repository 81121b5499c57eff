package org.panetherm.room;

import java.util.List;

/**
 * How a room is used, alike on every day. Gains add up, and so does ventilation. A set point with
 * hours overrides one for the whole day. Where none holds, heating and cooling are off.
 */
public record Operation(
    List<Gain> gains,
    List<Ventilation> ventilation,
    List<Setpoint> setpoints,
    Plant heating,
    Plant cooling) {

  /** An empty, closed room without heating or cooling. */
  public static final Operation NONE = new Operation(List.of(), List.of(), List.of());

  /** People, lamps or machines, in W. What is not convective radiates to all surfaces. */
  public record Gain(double power, double convective, Hours hours) {
    public Gain {
      Require.that(Double.isFinite(power), RoomErrorText.GAIN_NOT_A_NUMBER);
      Require.share(convective, RoomParameterText.GAIN_CONVECTIVE);
    }
  }

  /** Outdoor air, in m³/s. */
  public record Ventilation(double flow, Hours hours) {
    /** In J/(m³·K): test case 12, with its unit as corrected. */
    public static final double AIR_CAPACITY = 1195.3;

    public Ventilation {
      Require.notNegative(flow, RoomParameterText.VENTILATION);
    }
  }

  /** The air is heated up to {@code lowest} and cooled down to {@code highest}, in °C. */
  public record Setpoint(double lowest, double highest, Hours hours) {
    public Setpoint {
      Require.temperature(lowest, RoomParameterText.SET_POINT);
      Require.temperature(highest, RoomParameterText.SET_POINT);
      Require.that(lowest <= highest, RoomErrorText.COOLING_BELOW_HEATING);
    }

    public Setpoint(double temperature, Hours hours) {
      this(temperature, temperature, hours);
    }

    public boolean isAllDay() {
      return hours.equals(Hours.ALL_DAY);
    }
  }

  public Operation {
    gains = List.copyOf(gains);
    ventilation = List.copyOf(ventilation);
    setpoints = List.copyOf(setpoints);
    for (int i = 0; i < setpoints.size(); i++) {
      Setpoint one = setpoints.get(i);
      for (Setpoint other : setpoints.subList(0, i)) {
        Require.that(
            one.isAllDay() != other.isAllDay() || !one.hours.overlaps(other.hours),
            RoomErrorText.SET_POINTS_OVERLAP);
      }
    }
  }

  /** With heating and cooling of any power, through the air. */
  public Operation(List<Gain> gains, List<Ventilation> ventilation, List<Setpoint> setpoints) {
    this(gains, ventilation, setpoints, Plant.UNLIMITED, Plant.UNLIMITED);
  }
}
