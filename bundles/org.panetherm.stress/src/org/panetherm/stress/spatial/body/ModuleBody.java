package org.panetherm.stress.spatial.body;

import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.stress.Field;
import org.panetherm.stress.Part;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/** A module as equations of heat: a plate, a volume, or sheets. */
public interface ModuleBody {
  ModulePlan plan();

  /**
   * Under the plan's shadow. Its inputs are the sun, the outdoor air, and coefficient times
   * temperature for each region of the back.
   */
  ThermalSystem system(ModuleBackBoundary typical);

  int elements();

  /** How many different temperature fields the glasses have. */
  int sheets();

  /** A glass's temperature at the nodes of the plan, averaged over its thickness. */
  double[] sheet(int sheet, double[] temperatures);

  /** The temperatures in the plan's cut, or null if the body has no layers. */
  Field section(Part part, double[] temperatures);
}
