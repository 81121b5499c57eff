package org.panetherm.stress.zones;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;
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
  public ZoneTemperatures of(int pane, double share) {
    double hottest = Double.NEGATIVE_INFINITY;
    double coldest = Double.POSITIVE_INFINITY;
    for (Column centre : centres) {
      double own = centre.temperature(pane, share);
      hottest = Math.max(hottest, own);
      coldest = Math.min(coldest, own);
    }
    double edge = hottest;
    for (Column column : edges) {
      double own = column.temperature(pane, share);
      edge = Math.abs(own - hottest) > Math.abs(edge - hottest) ? own : edge;
    }
    return new ZoneTemperatures(edge, hottest, coldest);
  }

  /** In the region with the most things near it. */
  @Override
  public double conductance(int gap, boolean shaded) {
    return centres.get(centres.size() - (shaded ? 1 : 2)).coefficient(gap + 1);
  }
}
