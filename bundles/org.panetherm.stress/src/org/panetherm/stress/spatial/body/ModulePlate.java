package org.panetherm.stress.spatial.body;

import java.util.function.IntToDoubleFunction;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.Field;
import org.panetherm.stress.Part;

/**
 * The plate of the Thermobruch report, 15 and 18.2: front glass of the module's whole thickness,
 * which absorbs more where the cells are.
 */
public record ModulePlate(ModulePlan plan) implements ModuleBoxes {
  @Override
  public Grid grid() {
    return plan.grid;
  }

  @Override
  public double conductivity(int cell) {
    return plan.module.thickness() * plan.module.front().material().conductivity();
  }

  @Override
  public double capacity(int cell) {
    return plan.module.heatCapacityPerArea();
  }

  @Override
  public double[] sun(Conduction conduction) {
    return conduction.source(
        cell -> plan.sunlit(cell) * (plan.module.absorption().clear() + plan.surplus(cell)));
  }

  @Override
  public SparseMatrix front(Conduction conduction) {
    return back(conduction, cell -> 1);
  }

  @Override
  public SparseMatrix edge(Conduction conduction) {
    return conduction.exchange(
        plan.grid.boundary().stream().filter(face -> plan.isEdge(plan.grid, face)).toList(),
        face -> plan.module.thickness());
  }

  /** A plate's face is its cells, so an exchange has the form of a capacity. */
  @Override
  public SparseMatrix back(Conduction conduction, IntToDoubleFunction share) {
    return conduction.capacity(share);
  }

  @Override
  public int sheets() {
    return 1;
  }

  @Override
  public double[] sheet(int sheet, double[] temperatures) {
    return temperatures;
  }

  @Override
  public Field section(Part part, double[] temperatures) {
    return null;
  }
}
