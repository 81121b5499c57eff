package org.panetherm.stress.spatial.load;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.Glazing;
import org.panetherm.glazing.HeatBalance;
import org.panetherm.glazing.Pane;
import org.panetherm.glazing.Ply;
import org.panetherm.glazing.Spacer;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.zones.ClimateSteps;

/**
 * An insulating unit. The 1D balance of the sunlit and the shaded zone gives each gap's
 * conductance. The rest of the unit then acts on each patch of the module as one resistance to the
 * temperature that carries the same heat: a patch between cells is not held at the mean temperature
 * of the pane behind it. At the rim, the spacers lead to the room.
 */
final class UnitBoundary extends ModuleBackBoundary {
  private static final int RIM = 2;

  private final Glazing unit;
  private final Conditions conditions;
  private final double seal;
  private final HeatBalance[] zones;

  UnitBoundary(PvModule module, ModuleConditions own, Mounting.Insulating mounting) {
    super(RIM + 1);
    List<Pane> panes = new ArrayList<>(mounting.unit().panes());
    // The other panes' absorptances are those behind a clear pane, but the cells shade them.
    double passing =
        (1 - module.active(0, 0, module.width(), module.height()))
            * (1 - module.absorption().clear());
    for (int i = 1; i < panes.size(); i++) {
      Pane pane = panes.get(i);
      panes.set(
          i,
          new Pane(
              pane.plies(),
              pane.interlayers(),
              OptionalDouble.of(passing * mounting.unit().absorptance(i)),
              pane.outerEmissivity(),
              pane.innerEmissivity()));
    }
    panes.set(
        0,
        new Pane(
            List.of(new Ply(module.front().material(), module.thickness())),
            List.of(),
            OptionalDouble.of(module.meanAbsorptance(own.atMaximumPower())),
            Emissivity.UNCOATED,
            panes.get(0).innerEmissivity()));
    unit = new Glazing(panes, mounting.unit().gaps(), mounting.unit().spacer());
    Conditions room = mounting.conditions();
    conditions =
        new Conditions(
            own.frontCoefficient(),
            room.insideCoefficient(),
            own.shadeShare(),
            room.gapConductance(),
            room.gasModel(),
            room.modelling(),
            room.tilt());
    zones = new HeatBalance[] {conditions.centreBalance(unit), conditions.centreBalance(unit)};
    double deepest = 0;
    double acrossGaps = 0;
    for (int gap = 0; gap < unit.gaps().size(); gap++) {
      Spacer spacer = unit.spacer(gap).orElseThrow();
      deepest = Math.max(deepest, spacer.sealantDepth() + spacer.height());
      acrossGaps += unit.gaps().get(gap).width() / spacer.conductivity();
    }
    seal = deepest;
    coefficients[RIM] = 1 / (1 / room.insideCoefficient() + acrossGaps);
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    temperatures[RIM] = loadCase.indoor(step);
    for (int zone = WindowInputs.SUNLIT; zone <= WindowInputs.SHADED; zone++) {
      HeatBalance balance = zones[zone];
      ClimateSteps.move(
          balance, zone == WindowInputs.SHADED ? conditions.shadeShare() : 1, loadCase, step);
      double resistance = 1 / conditions.insideCoefficient();
      for (int gap = 0; gap < unit.gaps().size(); gap++) {
        resistance += 1 / balance.conductance(gap);
      }
      coefficients[zone] = 1 / resistance;
      temperatures[zone] =
          balance.temperature(0)
              - resistance
                  * balance.conductance(0)
                  * (balance.temperature(0) - balance.temperature(1));
    }
  }

  @Override
  public double share(int region, double inset, double shaded) {
    if (inset < seal || region == RIM) {
      return inset < seal && region == RIM ? 1 : 0;
    }
    return region == WindowInputs.SHADED ? shaded : 1 - shaded;
  }

  @Override
  public DoubleStream insets() {
    return DoubleStream.of(seal);
  }
}
