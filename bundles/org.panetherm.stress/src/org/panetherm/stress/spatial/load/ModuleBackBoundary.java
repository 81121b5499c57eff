package org.panetherm.stress.spatial.load;

import java.util.List;
import java.util.stream.DoubleStream;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.JunctionBox;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;

/**
 * What a module's back exchanges heat with, step by step: for each region of the back a coefficient
 * and a temperature. It belongs to one thread.
 */
public abstract class ModuleBackBoundary {
  /** By region, in W/(m²·K) and °C. */
  public final double[] coefficients;

  public final double[] temperatures;

  ModuleBackBoundary(int regions) {
    coefficients = new double[regions];
    temperatures = new double[regions];
  }

  public static ModuleBackBoundary of(PvModule module, ModuleConditions conditions) {
    List<JunctionBox> boxes = module.fittings().boxes();
    return boxes.isEmpty()
        ? bare(module, conditions)
        : new BoxedBoundary(bare(module, conditions), boxes);
  }

  /** In the state at which a model is factored. */
  public static ModuleBackBoundary typical(PvModule module, ModuleConditions conditions) {
    ModuleBackBoundary typical = of(module, conditions);
    typical.moveTo(WindowInputs.TYPICAL, 0);
    return typical;
  }

  private static ModuleBackBoundary bare(PvModule module, ModuleConditions conditions) {
    if (conditions.mounting() instanceof Mounting.Ventilated facade) {
      return new FacadeBoundary(module, conditions, facade);
    }
    if (conditions.mounting() instanceof Mounting.Insulating unit) {
      return new UnitBoundary(module, conditions, unit);
    }
    double coefficient = ((Mounting.Free) conditions.mounting()).coefficient();
    return new ModuleBackBoundary(1) {
      @Override
      public void moveTo(LoadCase loadCase, int step) {
        coefficients[0] = coefficient;
        temperatures[0] = loadCase.climate().air(step);
      }
    };
  }

  /** Steps come in order, from 0. */
  public abstract void moveTo(LoadCase loadCase, int step);

  /**
   * How much of a face belongs to a region, by its distance in m from the edge and its shaded
   * share.
   */
  public double share(int region, double inset, double shaded) {
    return 1;
  }

  /** The distances from the edge at which the regions change. */
  public DoubleStream insets() {
    return DoubleStream.empty();
  }
}
