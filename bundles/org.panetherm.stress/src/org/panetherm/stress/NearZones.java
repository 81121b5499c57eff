package org.panetherm.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panetherm.stress.near.Column;
import org.panetherm.stress.near.Region;

/**
 * The zones of a glazing with things near it. Each region has an edge, a sunlit and a shaded zone,
 * and any of them may border on any other. So zone 2 is the hottest, zone 3 the coldest, and zone 1
 * the edge that differs most from zone 2.
 */
final class NearZones implements Zones {
  private final List<Column> edges = new ArrayList<>();

  /** For each region the sunlit, then the shaded zone. */
  private final List<Column> centres = new ArrayList<>();

  NearZones(Window window, Conditions conditions) {
    // The frame may reach out of the cavity that warms the glass, so a bare edge always counts.
    edges.add(Column.edge(window, conditions, List.of(), Zones.spacers(window.glazing())));
    for (Region region : Region.of(window)) {
      edges.add(
          Column.edge(window, conditions, region.neighbours(), Zones.spacers(window.glazing())));
      centres.add(Column.centre(window, conditions, region.neighbours(), 1));
      centres.add(Column.centre(window, conditions, region.neighbours(), conditions.shadeShare()));
    }
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    edges.forEach(edge -> edge.moveTo(loadCase, step, true));
    centres.forEach(centre -> centre.moveTo(loadCase, step, loadCase.climate().startsAnew(step)));
  }

  @Override
  public ZoneTemperatures of(int pane) {
    var centre =
        centres.stream().mapToDouble(column -> column.temperature(pane)).summaryStatistics();
    double edge =
        edges.stream()
            .map(column -> column.temperature(pane))
            .max(Comparator.comparingDouble(own -> Math.abs(own - centre.getMax())))
            .orElseThrow();
    return new ZoneTemperatures(edge, centre.getMax(), centre.getMin());
  }

  /** In the region with the most things near it. */
  @Override
  public double conductance(int gap, boolean shaded) {
    return centres.get(centres.size() - (shaded ? 1 : 2)).coefficient(gap + 1);
  }
}
