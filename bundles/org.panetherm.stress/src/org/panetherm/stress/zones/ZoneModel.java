package org.panetherm.stress.zones;

import java.util.List;
import org.panetherm.glazing.Glazing;
import org.panetherm.stress.CaseResult;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Progress;
import org.panetherm.stress.Window;

/** Runs the 1D method of the Thermobruch report, 16.10. It belongs to one thread. */
public final class ZoneModel {
  private static final int STEPS_BETWEEN_CANCEL_CHECKS = 1024;

  private final Glazing glazing;
  private final Zones zones;

  public ZoneModel(Window window, Conditions conditions) {
    glazing = window.glazing();
    zones =
        window.neighbours().isEmpty()
            ? new BareZones(glazing, conditions)
            : window
                .rack()
                .<Zones>map(rack -> new RackZones(window, conditions, rack))
                .orElseGet(() -> new NearZones(window, conditions));
  }

  public CaseResult steady(LoadCase loadCase) {
    ZoneResult result = ZoneResult.ofSteady(glazing, loadCase);
    zones.moveTo(loadCase, 0);
    for (int i = 0; i < glazing.panes().size(); i++) {
      ZoneTemperatures pane = zones.of(i, 1);
      result.addPane(pane, pane.draftDifference(), 0);
    }
    for (int j = 0; j < glazing.gaps().size(); j++) {
      result.addGap(j, zones.conductance(j, false), zones.conductance(j, true));
    }
    return result.finish(List.of());
  }

  public CaseResult run(LoadCase loadCase, Progress progress) {
    ZoneResult result = ZoneResult.ofTransient(glazing, loadCase);
    var history = new ZoneHistory(glazing, loadCase);
    for (int step = 0; step < loadCase.climate().size(); step++) {
      if (step % STEPS_BETWEEN_CANCEL_CHECKS == 0) {
        progress.checkCancelled();
      }
      zones.moveTo(loadCase, step);
      history.add(step, zones);
    }
    return history.report(result);
  }
}
