package org.panetherm.stress.zones;

import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;

/** The three zones of a glazing with nothing near it: Thermobruch report, 16.10. */
final class BareZones implements Zones {
  private final double shadeShare;
  private final HeatBalance edge;
  private final HeatBalance sunlit;
  private final HeatBalance shaded;

  BareZones(Glazing glazing, Conditions conditions) {
    shadeShare = conditions.shadeShare();
    edge =
        new HeatBalance(
            glazing,
            conditions.outsideCoefficient(),
            conditions.insideCoefficient(),
            Zones.spacers(glazing));
    sunlit = conditions.centreBalance(glazing);
    shaded = conditions.centreBalance(glazing);
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    // Always steady and without sun, 16.10.1.
    edge.settle(0, loadCase.climate().outdoor(step), loadCase.indoor(step));
    ClimateSteps.move(sunlit, 1, loadCase, step);
    ClimateSteps.move(shaded, shadeShare, loadCase, step);
  }

  @Override
  public ZoneTemperatures of(int pane, double share) {
    return new ZoneTemperatures(
        edge.temperatureWithinStep(pane, share),
        sunlit.temperatureWithinStep(pane, share),
        shaded.temperatureWithinStep(pane, share));
  }

  @Override
  public double conductance(int gap, boolean inShade) {
    return (inShade ? shaded : sunlit).conductance(gap);
  }
}
