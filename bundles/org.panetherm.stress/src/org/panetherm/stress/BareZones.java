package org.panetherm.stress;

import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;

/** The three zones of a glazing with nothing near it: Thermobruch report, 16.10. */
final class BareZones implements Zones {
  private final double shadeShare;
  private final HeatBalance edge;
  private final HeatBalance sunlit;
  private final HeatBalance shaded;

  BareZones(Glazing glazing, Conditions conditions) {
    shadeShare = conditions.shadeShare();
    edge = conditions.balance(glazing, Zones.spacers(glazing));
    sunlit = conditions.centreBalance(glazing);
    shaded = conditions.centreBalance(glazing);
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    double irradiance = loadCase.climate().irradiance(step);
    double outdoor = loadCase.climate().outdoor(step);
    double indoor = loadCase.indoor(step);
    edge.settle(0, outdoor, indoor); // always steady and without sun, 16.10.1
    if (loadCase.climate().startsAnew(step)) {
      sunlit.settle(irradiance, outdoor, indoor);
      shaded.settle(shadeShare * irradiance, outdoor, indoor);
    } else {
      double seconds = loadCase.secondsTo(step);
      sunlit.advance(seconds, irradiance, outdoor, indoor);
      shaded.advance(seconds, shadeShare * irradiance, outdoor, indoor);
    }
  }

  @Override
  public ZoneTemperatures of(int pane) {
    return new ZoneTemperatures(
        edge.temperature(pane), sunlit.temperature(pane), shaded.temperature(pane));
  }

  @Override
  public double conductance(int gap, boolean inShade) {
    return (inShade ? shaded : sunlit).conductance(gap);
  }
}
