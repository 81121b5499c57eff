package org.panetherm.stress.spatial.body;

import java.util.function.IntToDoubleFunction;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * A module as a mesh: what each cell is made of, and which surfaces it has. A plate's cells stand
 * for its whole thickness.
 */
public interface ModuleBody {
  Grid grid();

  /** In W/(m·K), or W/K for a plate. */
  double conductivity(int cell);

  /** In J/(m³·K), or J/(m²·K) for a plate. */
  double capacity(int cell);

  /** The heat that 1 W/m² of sun leaves at each node. */
  double[] sun(Conduction conduction);

  /** The front, for a coefficient of 1. */
  SparseMatrix front(Conduction conduction);

  SparseMatrix edge(Conduction conduction);

  /** The part of the back that a function of the cell gives. */
  SparseMatrix back(Conduction conduction, IntToDoubleFunction share);

  /** How many different temperature fields the glasses have. */
  int sheets();

  /** A glass's temperature at the nodes of the plan, averaged over its thickness. */
  double[] sheet(int sheet, double[] temperatures);
}
