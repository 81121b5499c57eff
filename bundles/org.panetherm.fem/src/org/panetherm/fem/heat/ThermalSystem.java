package org.panetherm.fem.heat;

import java.util.List;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;

/**
 * The equations C dT/dt + (K + Σ h_j D_j) T = Σ u_k b_k, whose coefficients h and inputs u change
 * with time.
 *
 * @param conductance K, with every exchange whose coefficient is fixed
 * @param capacity C
 * @param exchanges each D_j, for a coefficient of 1
 * @param loads each b_k, for an input of 1
 */
public record ThermalSystem(
    Mesh mesh,
    SparseMatrix conductance,
    SparseMatrix capacity,
    List<SparseMatrix> exchanges,
    List<double[]> loads) {
  public ThermalSystem {
    exchanges = List.copyOf(exchanges);
    loads = List.copyOf(loads);
  }

  /** Factors K + Σ h_j D_j + rate C. */
  Cholesky factor(double[] coefficients, double rate, Runnable checkpoint) {
    return new Cholesky(matrix(coefficients, rate), mesh.coordinates(), checkpoint);
  }

  /** K + Σ h_j D_j + rate C, with the rate in 1/s. */
  public SparseMatrix matrix(double[] coefficients, double rate) {
    SparseMatrix sum = conductance.copy();
    sum.add(rate, capacity);
    for (int j = 0; j < exchanges.size(); j++) {
      sum.add(coefficients[j], exchanges.get(j));
    }
    return sum;
  }
}
