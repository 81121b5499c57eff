package org.panetherm.evidence.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.ExportChoice;
import org.panetherm.fem.heat.Conduction;
import org.panetherm.fem.mesh.Face;
import org.panetherm.fem.mesh.Mesh;
import org.panetherm.fem.sparse.Cholesky;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.stress.Progress;
import org.panetherm.stress.spatial.Snapshot;

/**
 * Factors the yardstick's heat matrix and solves once, by our Cholesky or by EJML's in the same
 * order of elimination.
 */
final class Factorisation {
  private SparseMatrix matrix;
  private Mesh mesh;
  private int[] order;
  private DMatrixSparseCSC permuted;

  /** EJML first, as the baseline. */
  List<Work> solvers() {
    return List.of(
        new Solver("EJML's sparse Cholesky", this::byEjml),
        new Solver(
            "Panetherm's Cholesky",
            load ->
                new Cholesky(matrix, mesh.coordinates(), Progress.NONE::checkCancelled)
                    .solve(load)));
  }

  private void assemble() {
    Snapshot.Body body =
        Analysis.create()
            .export(Path.of(Yardstick.FILE), ExportChoice.GOVERNING, Progress.NONE)
            .snapshot()
            .orElseThrow()
            .body();
    mesh = new Mesh(body.cells().coordinates(), body.cells().corners());
    var conduction = new Conduction(mesh);
    matrix =
        conduction.conductance(
            cell -> body.materials().get(body.materialOfCell()[cell]).conductivity());
    for (Snapshot.Film film : body.films()) {
      List<Face> faces =
          film.sides().stream()
              .map(side -> new Face(side.cell(), side.axis(), side.upper()))
              .toList();
      matrix.add(film.coefficient()[0], conduction.exchange(faces, face -> 1));
    }
    order = Cholesky.eliminationOrder(matrix, mesh.coordinates());
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    // Each entry of the upper triangle once, by column and then by row.
    long size = order.length;
    long[] entries =
        Arrays.stream(mesh.cells())
            .flatMapToLong(
                nodes ->
                    IntStream.range(0, nodes.length * nodes.length)
                        .mapToLong(
                            pair ->
                                position[nodes[pair / nodes.length]] * size
                                    + position[nodes[pair % nodes.length]]))
            .filter(entry -> entry % size <= entry / size)
            .sorted()
            .distinct()
            .toArray();
    permuted = new DMatrixSparseCSC(order.length, order.length, entries.length);
    permuted.nz_length = entries.length;
    for (int i = 0; i < entries.length; i++) {
      int column = (int) (entries[i] / size);
      permuted.nz_rows[i] = (int) (entries[i] % size);
      permuted.nz_values[i] = matrix.get(order[permuted.nz_rows[i]], order[column]);
      permuted.col_idx[column + 1] = i + 1;
    }
  }

  private double[] byEjml(double[] load) {
    var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!solver.setA(permuted.copy())) {
      throw new IllegalStateException("EJML cannot factor the matrix");
    }
    var solved = new DMatrixRMaj(order.length, 1);
    solver.solve(
        new DMatrixRMaj(Arrays.stream(order).mapToDouble(node -> load[node]).toArray()), solved);
    double[] solution = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      solution[order[i]] = solved.get(i);
    }
    return solution;
  }

  private final class Solver implements Work {
    private final String name;
    private final UnaryOperator<double[]> solve;

    Solver(String name, UnaryOperator<double[]> solve) {
      this.name = name;
      this.solve = solve;
    }

    @Override
    public Sample run(Path checkout) {
      if (matrix == null) {
        assemble();
      }
      double[] known = IntStream.range(0, order.length).mapToDouble(Math::sin).toArray();
      double[] load = matrix.times(known);
      long start = System.nanoTime();
      double[] found = solve.apply(load);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!IntStream.range(0, known.length).allMatch(i -> Math.abs(found[i] - known[i]) < 1e-6)) {
        throw new IllegalStateException(name + " gives a wrong solution");
      }
      return new Sample(seconds, Double.NaN);
    }

    @Override
    public boolean callsCommandLine() {
      return false;
    }

    @Override
    public String text() {
      return name;
    }
  }
}
