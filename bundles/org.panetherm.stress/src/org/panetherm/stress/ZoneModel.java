package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Gap;
import org.panetherm.glazing.GapConductance;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;

/** The three zones of one glazing after the Thermobruch report, 16.10. It belongs to one thread. */
final class ZoneModel {
  private static final int STEPS_BETWEEN_CANCEL_CHECKS = 1024;

  private final Glazing glazing;
  private final double shadeShare;
  private final HeatBalance edge;
  private final HeatBalance sunlit;
  private final HeatBalance shaded;

  ZoneModel(Glazing glazing, Conditions conditions) {
    this.glazing = glazing;
    shadeShare = conditions.shadeShare();
    edge = conditions.balance(glazing, spacers(glazing));
    sunlit = conditions.centreBalance(glazing);
    shaded = conditions.centreBalance(glazing);
  }

  /** At the edge, heat crosses each gap through the spacer: eqs. (16-4) to (16-8). */
  private static List<GapConductance> spacers(Glazing glazing) {
    var spacers = new ArrayList<GapConductance>();
    for (Gap gap : glazing.gaps()) {
      if (glazing.spacer().isEmpty()) {
        throw new CalculationException(
            "A glazing with a gap needs a spacer for a stress check. Add one, such as 'spacer"
                + " WarmEdge'.");
      }
      spacers.add(GapConductance.fixed(glazing.spacer().get().conductivity() / gap.width()));
    }
    return spacers;
  }

  CaseResult steady(LoadCase loadCase) {
    ZoneResult result = ZoneResult.ofSteady(glazing, loadCase);
    moveTo(loadCase, 0);
    for (int i = 0; i < glazing.panes().size(); i++) {
      ZoneTemperatures zones = zones(i);
      result.addPane(zones, zones.draftDifference(), 0);
    }
    for (int j = 0; j < glazing.gaps().size(); j++) {
      result.addGap(j, sunlit.conductance(j), shaded.conductance(j));
    }
    return result.finish(List.of());
  }

  CaseResult run(LoadCase loadCase, Progress progress) {
    ZoneResult result = ZoneResult.ofTransient(glazing, loadCase);
    var history = new ZoneHistory(glazing, loadCase.climate());
    for (int step = 0; step < loadCase.climate().size(); step++) {
      if (step % STEPS_BETWEEN_CANCEL_CHECKS == 0) {
        progress.checkCancelled();
      }
      moveTo(loadCase, step);
      for (int i = 0; i < glazing.panes().size(); i++) {
        history.recordPane(i, step, zones(i));
      }
      for (int j = 0; j < glazing.gaps().size(); j++) {
        history.recordGap(j, step, sunlit.conductance(j), shaded.conductance(j));
      }
    }
    return history.report(result);
  }

  private void moveTo(LoadCase loadCase, int step) {
    double irradiance = loadCase.climate().irradiance(step);
    double outdoor = loadCase.climate().outdoor(step);
    double indoor = loadCase.indoor(step);
    edge.settle(0, outdoor, indoor); // always steady and without sun, 16.10.1
    if (step == 0) {
      sunlit.settle(irradiance, outdoor, indoor);
      shaded.settle(shadeShare * irradiance, outdoor, indoor);
    } else {
      double seconds = loadCase.climate().step().toMillis() / 1000.0;
      sunlit.advance(seconds, irradiance, outdoor, indoor);
      shaded.advance(seconds, shadeShare * irradiance, outdoor, indoor);
    }
  }

  private ZoneTemperatures zones(int pane) {
    return new ZoneTemperatures(
        edge.temperature(pane), sunlit.temperature(pane), shaded.temperature(pane));
  }
}
