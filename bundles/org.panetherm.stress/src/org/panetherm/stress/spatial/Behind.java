package org.panetherm.stress.spatial;

import java.util.stream.DoubleStream;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.bipv.ModuleConditions;
import org.panetherm.stress.bipv.Mounting;
import org.panetherm.stress.bipv.PvModule;

/**
 * What a module's back exchanges heat with, step by step: for each region of the back a coefficient
 * and a temperature. It belongs to one thread.
 */
abstract class Behind {
  /** By region, in W/(m²·K) and °C. */
  final double[] coefficients;

  final double[] temperatures;

  Behind(int regions) {
    coefficients = new double[regions];
    temperatures = new double[regions];
  }

  static Behind of(PvModule module, ModuleConditions conditions) {
    if (conditions.mounting() instanceof Mounting.Ventilated facade) {
      return new BehindFacade(module, conditions, facade);
    }
    if (conditions.mounting() instanceof Mounting.Insulating unit) {
      return new BehindUnit(module, conditions, unit);
    }
    double coefficient = ((Mounting.Free) conditions.mounting()).coefficient();
    return new Behind(1) {
      @Override
      void moveTo(LoadCase loadCase, int step) {
        coefficients[0] = coefficient;
        temperatures[0] = loadCase.climate().air(step);
      }
    };
  }

  /** Steps come in order, from 0. */
  abstract void moveTo(LoadCase loadCase, int step);

  /**
   * How much of a face belongs to a region, by its distance in m from the edge and its shaded
   * share.
   */
  double share(int region, double inset, double shaded) {
    return 1;
  }

  /** The distances from the edge at which the regions change. */
  DoubleStream insets() {
    return DoubleStream.empty();
  }
}
