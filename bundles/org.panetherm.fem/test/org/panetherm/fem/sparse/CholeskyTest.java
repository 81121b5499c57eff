package org.panetherm.fem.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.fem.Meshes;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Grid;
import org.panetherm.fem.mesh.Mesh;

class CholeskyTest {
  private static SparseMatrix matrix(Mesh mesh) {
    var random = new Random(1);
    var conduction = new Conduction(mesh);
    SparseMatrix matrix = conduction.conductance(cell -> Math.pow(10, random.nextDouble(-2, 2)));
    matrix.add(1, conduction.capacity(cell -> 10));
    return matrix;
  }

  private static double[] load(int size, long seed) {
    return new Random(seed).doubles(size, -1, 1).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 200", "2, 20", "3, 7"})
  void meetsTheDenseSolverOfEjml(int dimension, int cells) {
    Mesh mesh = Meshes.distorted(Meshes.unit(dimension, cells), 2);
    SparseMatrix matrix = matrix(mesh);
    int size = matrix.size();
    var dense = new DMatrixRMaj(size, size);
    Arrays.setAll(dense.data, i -> matrix.get(i / size, i % size));
    var expected = new DMatrixRMaj(size, 1);
    assertTrue(CommonOps_DDRM.solve(dense, new DMatrixRMaj(load(size, 3)), expected));
    double[] solution = new Cholesky(matrix, mesh.coordinates(), Meshes.GO_ON).solve(load(size, 3));
    assertArrayEquals(expected.data, solution, 1e-8 * CommonOps_DDRM.elementMaxAbs(expected));
  }

  @Test
  void solvesManyRightSidesWithFrontsThatTheCoresShare() {
    Mesh mesh = Meshes.unit(3, 17).mesh();
    SparseMatrix matrix = matrix(mesh);
    var factor = new Cholesky(matrix, mesh.coordinates(), Meshes.GO_ON);
    double[][] loads =
        IntStream.range(0, 29).mapToObj(k -> load(matrix.size(), k)).toArray(double[][]::new);
    double[][] solutions = factor.solve(loads);
    for (int k = 0; k < loads.length; k++) {
      assertArrayEquals(loads[k], matrix.times(solutions[k]), 1e-9);
    }
    assertArrayEquals(factor.solve(loads[17]), solutions[17]);
  }

  @Test
  void solvesPartsThatDoNotTouch() {
    Mesh mesh = new Grid(box -> box[0] != 5, Meshes.even(0, 1, 11), Meshes.even(0, 1, 9)).mesh();
    SparseMatrix matrix = matrix(mesh);
    double[] load = load(matrix.size(), 4);
    assertArrayEquals(
        load,
        matrix.times(new Cholesky(matrix, mesh.coordinates(), Meshes.GO_ON).solve(load)),
        1e-9);
  }

  /**
   * Without any exchange the temperature is open. The last pivot is then rounding, of either sign.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 20, 50})
  void refusesASingularMatrix(int cells) {
    Mesh mesh = Meshes.unit(2, cells).mesh();
    SparseMatrix matrix = new Conduction(mesh).conductance(cell -> 1);
    assertThrows(
        SolverException.class, () -> new Cholesky(matrix, mesh.coordinates(), Meshes.GO_ON));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, Double.NaN})
  void refusesAMatrixThatIsNotPositive(double value) {
    Mesh mesh = Meshes.unit(2, 6).mesh();
    SparseMatrix matrix = new Conduction(mesh).capacity(cell -> value);
    assertThrows(
        SolverException.class, () -> new Cholesky(matrix, mesh.coordinates(), Meshes.GO_ON));
  }

  @Test
  void stopsInTheMiddleWhenCancelled() {
    Mesh mesh = Meshes.unit(2, 40).mesh();
    var calls = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          if (calls.incrementAndGet() > 20) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new Cholesky(matrix(mesh), mesh.coordinates(), checkpoint));
  }
}
