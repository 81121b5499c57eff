package org.panetherm.stress;

import java.util.ArrayList;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.glazing.Glazing;

/** Keeps the steps of a transient run, and finds each pane's worst. */
final class ZoneHistory {
  private final Glazing glazing;
  private final ClimateSeries climate;

  // By pane or gap, then by step.
  private final double[][] edge;
  private final double[][] sunlit;
  private final double[][] shaded;
  private final double[][] sunlitGap;
  private final double[][] shadedGap;

  ZoneHistory(Glazing glazing, ClimateSeries climate) {
    this.glazing = glazing;
    this.climate = climate;
    int panes = glazing.panes().size();
    edge = new double[panes][climate.size()];
    sunlit = new double[panes][climate.size()];
    shaded = new double[panes][climate.size()];
    sunlitGap = new double[panes - 1][climate.size()];
    shadedGap = new double[panes - 1][climate.size()];
  }

  void recordPane(int pane, int step, ZoneTemperatures zones) {
    edge[pane][step] = zones.edge();
    sunlit[pane][step] = zones.sunlit();
    shaded[pane][step] = zones.shaded();
  }

  void recordGap(int gap, int step, double sunlitConductance, double shadedConductance) {
    sunlitGap[gap][step] = sunlitConductance;
    shadedGap[gap][step] = shadedConductance;
  }

  /**
   * Gives each pane at its worst moment, and each gap at that of the more stressed pane beside it.
   */
  CaseResult report(ZoneResult result) {
    var curves = new ArrayList<Curve>();
    int[] worstStep = new int[edge.length];
    double[] worstStress = new double[edge.length];
    double[] stress = new double[climate.size()];
    for (int i = 0; i < edge.length; i++) {
      double stressPerKelvin = glazing.panes().get(i).stressPerKelvin();
      int worst = 0;
      for (int step = 0; step < stress.length; step++) {
        stress[step] = stressPerKelvin * zones(i, step).draftDifference();
        if (stress[step] > stress[worst]) {
          worst = step;
        }
      }
      worstStep[i] = worst;
      worstStress[i] = stress[worst];
      result.addPane(zones(i, worst), zones(i, worst).draftDifference(), worst);
      Part pane = Part.pane(i);
      curves.add(new Curve(pane, Measure.ZONE1_TEMPERATURE, climate, edge[i]));
      curves.add(new Curve(pane, Measure.ZONE2_TEMPERATURE, climate, sunlit[i]));
      curves.add(new Curve(pane, Measure.ZONE3_TEMPERATURE, climate, shaded[i]));
      curves.add(new Curve(pane, Measure.EDGE_STRESS, climate, stress));
    }
    for (int j = 0; j < sunlitGap.length; j++) {
      int step = worstStep[worstStress[j + 1] > worstStress[j] ? j + 1 : j];
      result.addGap(j, sunlitGap[j][step], shadedGap[j][step]);
    }
    return result.finish(curves);
  }

  private ZoneTemperatures zones(int pane, int step) {
    return new ZoneTemperatures(edge[pane][step], sunlit[pane][step], shaded[pane][step]);
  }
}
