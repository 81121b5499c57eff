package org.panetherm.stress;

import java.time.Duration;
import java.util.Optional;

/**
 * The worst moment of one pane in one load case.
 *
 * @param edgeStress in Pa, without safety factors
 * @param temperatureDifference between its zones, in K
 * @param time since midnight of the climate's first day; none in a steady state
 * @param spot none for a method without a mesh
 */
public record PaneStress(
    Part part,
    double edgeStress,
    double temperatureDifference,
    Optional<Duration> time,
    Optional<Spot> spot) {
  /** For a method without a mesh. */
  public PaneStress(
      Part part, double edgeStress, double temperatureDifference, Optional<Duration> time) {
    this(part, edgeStress, temperatureDifference, time, Optional.empty());
  }

  /** A stress that is not a number is worse than any other, so that it cannot get lost. */
  public boolean isWorseThan(PaneStress other) {
    return Double.compare(edgeStress, other.edgeStress) > 0;
  }

  /** The same, with the highest stresses along the edge of another run of this pane taken in. */
  public PaneStress covering(PaneStress other) {
    Optional<EdgeProfile> own = spot.flatMap(Spot::edge);
    Optional<EdgeProfile> rival = other.spot.flatMap(Spot::edge);
    return other == this || own.isEmpty() || rival.isEmpty()
        ? this
        : new PaneStress(
            part,
            edgeStress,
            temperatureDifference,
            time,
            spot.map(one -> one.with(own.get().covering(rival.get()))));
  }
}
