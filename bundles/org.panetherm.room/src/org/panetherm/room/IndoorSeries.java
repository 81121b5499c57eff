package org.panetherm.room;

import java.util.Arrays;

/** The temperatures behind a glazing at each step of its climate, in °C. Immutable. */
public final class IndoorSeries {
  private final double[] air;
  private final double[] surfaces;

  IndoorSeries(double[] air, double[] surfaces) {
    this.air = air;
    this.surfaces = surfaces;
  }

  public int size() {
    return air.length;
  }

  /** What the glass sees, in place of a fixed indoor temperature. */
  public double air(int step) {
    return air[step];
  }

  /** The mean of the room's surfaces by area. */
  public double surfaces(int step) {
    return surfaces[step];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof IndoorSeries that
        && Arrays.equals(air, that.air)
        && Arrays.equals(surfaces, that.surfaces);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(air);
  }
}
