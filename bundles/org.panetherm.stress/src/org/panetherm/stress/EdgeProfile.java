package org.panetherm.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.panetherm.stress.geometry.Outline;
import org.panetherm.stress.geometry.Perimeter;

/**
 * The stress along the outer edge of a glass, in one load case.
 *
 * @param stations in their order along the outline
 */
public record EdgeProfile(Outline outline, List<Station> stations) {
  /** In m: stations that are nearer are one. */
  private static final double SAME_PLACE = 1e-6;

  /**
   * The stresses at one point, in Pa.
   *
   * @param along in m from the start of the outline's first side
   * @param stress at the worst moment of the glass
   * @param highest over the whole load case
   * @param time of the highest, since midnight of the climate's first day
   */
  public record Station(double along, double stress, double highest, Duration time) {}

  public EdgeProfile {
    stations = List.copyOf(stations);
  }

  /** Linear between the stations, with the time of the nearer one. */
  public Station at(double along) {
    return at(along, new Perimeter(outline).length());
  }

  private Station at(double along, double length) {
    int found =
        Collections.binarySearch(
            stations,
            new Station(along, 0, 0, Duration.ZERO),
            Comparator.comparingDouble(Station::along));
    if (found >= 0) {
      return stations.get(found);
    }
    Station before = stations.get(Math.floorMod(-found - 2, stations.size()));
    Station after = stations.get((-found - 1) % stations.size());
    double share =
        (along - before.along + length) % length / ((after.along - before.along + length) % length);
    return new Station(
        along,
        before.stress + share * (after.stress - before.stress),
        before.highest + share * (after.highest - before.highest),
        (share < 0.5 ? before : after).time);
  }

  /** The same moment, with the highest values of another run of this glass taken in. */
  public EdgeProfile covering(EdgeProfile other) {
    double length = new Perimeter(outline).length();
    List<Station> joined = new ArrayList<>();
    for (double along :
        Stream.concat(stations.stream(), other.stations.stream())
            .mapToDouble(Station::along)
            .sorted()
            .toArray()) {
      if (joined.isEmpty() || along - joined.get(joined.size() - 1).along > SAME_PLACE) {
        Station own = at(along, length);
        Station rival = other.at(along, length);
        joined.add(
            rival.highest > own.highest
                ? new Station(along, own.stress, rival.highest, rival.time)
                : own);
      }
    }
    return new EdgeProfile(outline, joined);
  }
}
