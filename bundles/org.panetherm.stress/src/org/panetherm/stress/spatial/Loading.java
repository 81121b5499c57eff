package org.panetherm.stress.spatial;

import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Window;

/** The boundary conditions of a window, as equations on a mesh and as their course in time. */
interface Loading {
  ThermalSystem assemble(WindowSystem faces);

  Driver drive(LoadCase loadCase);

  static Loading of(Window window, Conditions conditions) {
    if (!window.neighbours().isEmpty()) {
      return new NearLoading(window, conditions);
    }
    return new Loading() {
      @Override
      public ThermalSystem assemble(WindowSystem faces) {
        return faces.assemble();
      }

      @Override
      public Driver drive(LoadCase loadCase) {
        return new Drive(window.glazing(), conditions, loadCase);
      }
    };
  }
}
