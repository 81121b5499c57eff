package org.panetherm.room;

import java.util.List;
import java.util.Optional;

/**
 * One way in which heating and cooling act. It holds while the temperature that the air would have
 * without them, the free temperature, lies between {@code from} and {@code to}. The load is then
 * {@code base + slope · free} in W, heating positive, and is spread by {@code shares}.
 */
public record Mode(double from, double to, double base, double slope, Nodes shares) {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** Rounding must not count as a switch, in K. */
  private static final double MARGIN = 1e-7;

  /** From cold to warm: full heating, heating, neither, cooling, full cooling. */
  public static List<Mode> all(
      Optional<Operation.Setpoint> setpoint,
      Operation operation,
      Network network,
      Balance balance) {
    Nodes heating = operation.heating().shares(network);
    Nodes cooling = operation.cooling().shares(network);
    if (setpoint.isEmpty()) {
      return List.of(new Mode(-ENDLESS, ENDLESS, 0, 0, Nodes.ZERO));
    }
    double lowest = setpoint.get().lowest();
    double highest = setpoint.get().highest();
    double rise = balance.airRise(heating);
    double fall = balance.airRise(cooling);
    double coldest = lowest - rise * operation.heating().limit();
    double warmest = highest + fall * operation.cooling().limit();
    return List.of(
        new Mode(-ENDLESS, coldest, operation.heating().limit(), 0, heating),
        new Mode(coldest, lowest, lowest / rise, -1 / rise, heating),
        new Mode(lowest, highest, 0, 0, Nodes.ZERO),
        new Mode(highest, warmest, highest / fall, -1 / fall, cooling),
        new Mode(warmest, ENDLESS, -operation.cooling().limit(), 0, cooling));
  }

  public double load(double free) {
    return base + slope * free;
  }

  public boolean stillHolds(double free) {
    return free > from - MARGIN && free < to + MARGIN;
  }

  public boolean alwaysHolds() {
    return from == -ENDLESS && to == ENDLESS;
  }
}
