package org.panetherm.fem.heat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.fem.sparse.SolverException;

class PackedCholeskyTest {
  /** The sizes leave every remainder of rows and columns; only rounding may differ. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 33, 54})
  void meetsTheSolverOfEjml(int n) {
    var random = new Random(n);
    DMatrixRMaj root = RandomMatrices_DDRM.rectangle(n, n, -1, 1, random);
    DMatrixRMaj matrix = CommonOps_DDRM.identity(n);
    CommonOps_DDRM.multAddTransA(root, root, matrix);
    DMatrixRMaj load = RandomMatrices_DDRM.rectangle(n, 1, random);
    double[] packed = new double[PackedCholesky.start(n) + n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix.data, i * n, packed, PackedCholesky.start(i), i + 1);
    }
    System.arraycopy(load.data, 0, packed, PackedCholesky.start(n), n);
    var expected = new DMatrixRMaj(n, 1);
    assertTrue(CommonOps_DDRM.solve(matrix, load, expected));
    assertArrayEquals(expected.data, PackedCholesky.solve(packed, n), 1e-12);
  }

  @Test
  void refusesSingularEquations() {
    assertThrows(
        SolverException.class, () -> PackedCholesky.solve(new double[] {1, 1, 1, 1, 2}, 2));
  }
}
