package org.panetherm.stress.zones;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Curve;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.LongRun;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;
import org.panetherm.stress.Trace;

/**
 * Follows the panes through a transient run, and finds the worst moment of each. It may lie between
 * two steps, and then has the time, sun and air of the nearer one.
 */
final class ZoneHistory {
  private static final int EDGE = 1;
  private static final int SUNLIT = 2;
  private static final int SHADED = 3;

  /** A step is first sampled in so many parts. */
  private static final int PARTS = 6;

  /** As a share of a step: how closely a peak is located. */
  private static final double RESOLUTION = 0.01;

  /** In K: what the iteration of the balance leaves open. A peak must stand out by more. */
  private static final double NOISE = 0.001;

  private final Glazing glazing;
  private final LoadCase loadCase;

  /** By pane, in K, at the latest step. */
  private final double[] latest;

  private final List<Trace> traces;

  /** At the end of the step with the worst moment of each pane, by gap. */
  private final double[][] sunlitGap;

  private final double[][] shadedGap;

  ZoneHistory(Glazing glazing, LoadCase loadCase) {
    this.glazing = glazing;
    this.loadCase = loadCase;
    latest = new double[glazing.panes().size()];
    traces =
        glazing.panes().stream()
            .map(pane -> new Trace(loadCase, pane.stressPerKelvin(), SHADED + 1))
            .toList();
    sunlitGap = new double[traces.size()][glazing.gaps().size()];
    shadedGap = new double[traces.size()][glazing.gaps().size()];
  }

  void add(int step, Zones zones) {
    for (int i = 0; i < traces.size(); i++) {
      Trace trace = traces.get(i);
      double[] now = courses(zones.of(i, 1));
      double peak =
          loadCase.climate().startsAnew(step) ? 1 : peakWithin(zones, i, now[Trace.STRESS]);
      latest[i] = now[Trace.STRESS];
      boolean worst = peak < 0.5 && trace.offer(step - 1, courses(zones.of(i, peak)));
      worst |= trace.add(step, now);
      worst |= peak >= 0.5 && peak < 1 && trace.offer(step, courses(zones.of(i, peak)));
      if (worst) {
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

  /**
   * The share of the step at which a pane fares worse than at its end and ever before; 1 if there
   * is none. Glass that is warming goes on for a while after the sun has begun to fade. The two
   * shortcuts leave room: after the sharpest pulse of sun, a peak is under 1.3 times the higher end
   * of its step, and under 1.02 times the highest sample.
   */
  private double peakWithin(Zones zones, int pane, double atEnd) {
    double known = Math.max(atEnd, traces.get(pane).atWorst(Trace.STRESS));
    double highest = Math.max(atEnd, latest[pane]);
    if (1.5 * highest < known) {
      return 1;
    }
    double best = atEnd < latest[pane] ? 0 : 1;
    for (int part = 1; part < PARTS; part++) {
      double share = (double) part / PARTS;
      double difference = zones.of(pane, share).draftDifference();
      if (difference > highest) {
        highest = difference;
        best = share;
      }
    }
    for (double reach = 0.5 / PARTS; reach > RESOLUTION && 1.05 * highest > known; reach /= 2) {
      for (double share : new double[] {Math.max(0, best - reach), Math.min(1, best + reach)}) {
        double difference = zones.of(pane, share).draftDifference();
        if (difference > highest) {
          highest = difference;
          best = share;
        }
      }
    }
    return highest > known + NOISE ? best : 1;
  }

  private static double[] courses(ZoneTemperatures pane) {
    return new double[] {pane.draftDifference(), pane.edge(), pane.sunlit(), pane.shaded()};
  }

  private double worstStress(int pane) {
    return glazing.panes().get(pane).stressPerKelvin() * traces.get(pane).atWorst(Trace.STRESS);
  }
}
