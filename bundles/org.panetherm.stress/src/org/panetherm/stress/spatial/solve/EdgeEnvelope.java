package org.panetherm.stress.spatial.solve;

import java.util.Arrays;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.stress.EdgeProfile;

/** Keeps the highest stress of each edge point through a load case, and when it came. */
public final class EdgeEnvelope {
  private double[] highest;
  private int[] steps;

  /** Takes the stresses in K at a step. */
  public void add(int step, double[] edge) {
    if (highest == null) {
      highest = edge.clone();
      steps = new int[edge.length];
      Arrays.fill(steps, step);
    }
    for (int i = 0; i < edge.length; i++) {
      if (edge[i] > highest[i]) {
        highest[i] = edge[i];
        steps[i] = step;
      }
    }
  }

  /** With the stresses in K of the worst moment. */
  public EdgeProfile profile(
      PlateMap plate, double[] worst, double perKelvin, ClimateSeries climate) {
    EdgeStations stations = plate.stations();
    return new EdgeProfile(
        stations.outline(),
        stations.stops().stream()
            .map(
                stop ->
                    new EdgeProfile.Station(
                        stop.along(),
                        perKelvin * worst[stop.point()],
                        perKelvin * highest[stop.point()],
                        climate.time(steps[stop.point()])))
            .toList());
  }
}
