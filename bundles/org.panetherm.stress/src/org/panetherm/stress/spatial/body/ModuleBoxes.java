package org.panetherm.stress.spatial.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.heat.ThermalSystem;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.spatial.load.ModuleBackBoundary;

/**
 * A module as a mesh of boxes: what each cell is made of, and which surfaces it has. A plate's
 * cells stand for its whole thickness.
 */
public interface ModuleBoxes extends ModuleBody {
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

  @Override
  default int elements() {
    return grid().mesh().cellCount();
  }

  @Override
  default ThermalSystem system(ModuleBackBoundary typical) {
    ModulePlan plan = plan();
    Mesh mesh = grid().mesh();
    var conduction = new Conduction(mesh);
    double[] ones = new double[mesh.nodeCount()];
    Arrays.fill(ones, 1);
    SparseMatrix conductance = conduction.conductance(this::conductivity);
    SparseMatrix outdoor = conductance.blank();
    outdoor.add(plan.conditions.frontCoefficient(), front(conduction));
    outdoor.add(plan.conditions.edgeCoefficient(), edge(conduction));
    conductance.add(1, outdoor);
    List<double[]> loads = new ArrayList<>(List.of(sun(conduction), outdoor.times(ones)));
    List<SparseMatrix> backs =
        IntStream.range(0, typical.coefficients.length)
            .mapToObj(
                region ->
                    back(
                        conduction,
                        cell -> plan.backShare(typical, region, cell, plan.shaded(cell))))
            .toList();
    backs.forEach(back -> loads.add(back.times(ones)));
    return new ThermalSystem(mesh, conductance, conduction.capacity(this::capacity), backs, loads);
  }
}
