package org.panetherm.stress.spatial.load;

import org.panetherm.glazing.CalculationException;
import org.panetherm.glazing.Emissivity;
import org.panetherm.glazing.VentilatedGap;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;
import org.panetherm.stress.messages.StressErrorText;

/**
 * A ventilated gap. The facade's mean temperature drives the air. The wall passes no heat, and the
 * gap is narrow beside a shadow, so each patch of wall hands what the module radiates to it on to
 * the air.
 */
final class FacadeBoundary extends ModuleBackBoundary {
  private static final double TOLERANCE = 1e-4; // K
  private static final int MOST_ITERATIONS = 2000;

  private final Mounting.Ventilated facade;
  private final double front;
  private final double absorptance;
  private final double capacity;
  private final double height;
  private double module;
  private double wall;

  FacadeBoundary(PvModule module, ModuleConditions conditions, Mounting.Ventilated facade) {
    super(1);
    this.facade = facade;
    front = conditions.frontCoefficient();
    absorptance = module.meanAbsorptance(conditions.atMaximumPower());
    capacity = module.heatCapacityPerArea();
    height = module.height();
  }

  @Override
  public void moveTo(LoadCase loadCase, int step) {
    double outdoor = loadCase.climate().air(step);
    if (loadCase.climate().startsAnew(step)) {
      module = outdoor;
      wall = outdoor;
    }
    double storage = capacity / loadCase.secondsTo(step);
    double gains =
        absorptance * loadCase.climate().irradiance(step)
            + front * loadCase.climate().outdoor(step)
            + storage * module;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      VentilatedGap.Flow flow = facade.gap().flow(module, wall, outdoor);
      double radiation =
          VentilatedGap.radiation(
              Emissivity.UNCOATED, facade.wallEmissivity(), (module + wall) / 2);
      double convection = flow.convection();
      double toAir = convection + radiation * convection / (radiation + convection);
      // Slow air takes on the temperature of the patch that it passes, and cannot even out sun and
      // shade.
      double carrying = facade.gap().capacityFlow(flow) / height;
      coefficients[0] = carrying * -Math.expm1(-toAir / carrying);
      temperatures[0] = flow.leavingAir();
      double moduleChange = (gains + toAir * flow.meanAir()) / (front + storage + toAir) - module;
      double wallChange =
          (radiation * module + convection * flow.meanAir()) / (radiation + convection) - wall;
      module += moduleChange / 2;
      wall += wallChange / 2;
      if (Math.abs(moduleChange) + Math.abs(wallChange) < TOLERANCE) {
        return;
      }
    }
    throw new CalculationException(StressErrorText.VENTILATED_GAP_NOT_CONVERGED.of());
  }
}
