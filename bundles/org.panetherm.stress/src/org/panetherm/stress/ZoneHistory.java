package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Glazing;

/** Follows the panes through a transient run, and finds the worst step of each. */
final class ZoneHistory {
  private static final int EDGE = 1;
  private static final int SUNLIT = 2;
  private static final int SHADED = 3;

  private final Glazing glazing;
  private final List<Trace> traces;

  /** At the worst step of each pane, by gap. */
  private final double[][] sunlitGap;

  private final double[][] shadedGap;

  ZoneHistory(Glazing glazing, LoadCase loadCase) {
    this.glazing = glazing;
    traces =
        glazing.panes().stream()
            .map(pane -> new Trace(loadCase, pane.stressPerKelvin(), SHADED + 1))
            .toList();
    sunlitGap = new double[traces.size()][glazing.gaps().size()];
    shadedGap = new double[traces.size()][glazing.gaps().size()];
  }

  void add(int step, Zones zones) {
    for (int i = 0; i < traces.size(); i++) {
      ZoneTemperatures pane = zones.of(i);
      if (traces
          .get(i)
          .add(step, pane.draftDifference(), pane.edge(), pane.sunlit(), pane.shaded())) {
        for (int gap = 0; gap < sunlitGap[i].length; gap++) {
          sunlitGap[i][gap] = zones.conductance(gap, false);
          shadedGap[i][gap] = zones.conductance(gap, true);
        }
      }
    }
  }

  /**
   * Gives each pane at its worst moment, and each gap at that of the more stressed pane beside it.
   */
  CaseResult report(ZoneResult result) {
    var curves = new ArrayList<Curve>();
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      result.addPane(
          new ZoneTemperatures(trace.atWorst(EDGE), trace.atWorst(SUNLIT), trace.atWorst(SHADED)),
          trace.atWorst(Trace.STRESS),
          trace.worstStep());
      Part pane = Part.pane(i);
      curves.addAll(trace.curve(pane, Measure.ZONE1_TEMPERATURE, EDGE));
      curves.addAll(trace.curve(pane, Measure.ZONE2_TEMPERATURE, SUNLIT));
      curves.addAll(trace.curve(pane, Measure.ZONE3_TEMPERATURE, SHADED));
      curves.addAll(trace.curve(pane, Measure.EDGE_STRESS, Trace.STRESS));
    }
    for (int gap = 0; gap + 1 < traces.size(); gap++) {
      int pane = worstStress(gap + 1) > worstStress(gap) ? gap + 1 : gap;
      result.addGap(gap, sunlitGap[pane][gap], shadedGap[pane][gap]);
    }
    return LongRun.condense(result.finish(curves), traces);
  }

  private double worstStress(int pane) {
    return glazing.panes().get(pane).stressPerKelvin() * traces.get(pane).atWorst(Trace.STRESS);
  }
}
