package org.panetherm.fem.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The factor of a sparse, symmetric, positive definite matrix, by the multifrontal method (Liu,
 * SIAM Review 34, 1992) on a nested dissection.
 *
 * <p>The two sides of a cut, and the rows of a large front, go to different cores. The order of
 * every sum is fixed, so the number of threads changes no bit of a result. Several threads may
 * solve at once. EJML's sparse factorisation works entry by entry; docs/benchmark.md compares the
 * two.
 */
public final class Cholesky {
  /** The rest of the heap is for the fronts in work, the matrices and the results. */
  private static final double SHARE_OF_HEAP = 0.55;

  private static final int PARALLEL_DEPTH = 4;
  private static final int MOST_VECTORS_PER_SWEEP = 12;

  /** From so many on, vectors are solved side by side. */
  private static final int MANY_VECTORS = 24;

  private final int[] order;
  private final int[] position;

  /** Sides before their cut. */
  private final List<Front> fronts = new ArrayList<>();

  private int widest;

  /**
   * Factors the matrix.
   *
   * @param coordinates by axis, then by unknown
   * @param checkpoint is run often, and may throw to end the work
   * @throws SolverException if the matrix is not positive definite, or the factor too large
   */
  public Cholesky(SparseMatrix matrix, double[][] coordinates, Runnable checkpoint) {
    var dissection = new Dissection(matrix, coordinates);
    order = dissection.order;
    position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    Front root = plan(dissection.root, matrix, new BitSet(order.length));
    double needed = Double.BYTES * entries() / SHARE_OF_HEAP;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new SolverException(
          SolverErrorText.TOO_MANY_UNKNOWNS.of(order.length, Math.round(needed / 1e6)));
    }
    factor(root, matrix, 0, checkpoint);
  }

  /** The unknowns in an order of elimination that keeps the factor small. */
  public static int[] eliminationOrder(SparseMatrix matrix, double[][] coordinates) {
    int[] reversed = new Dissection(matrix, coordinates).order;
    return IntStream.range(0, reversed.length)
        .map(i -> reversed[reversed.length - 1 - i])
        .toArray();
  }

  /** How many numbers the factor holds. */
  public long entries() {
    return fronts.stream().mapToLong(Front::entries).sum();
  }

  private Front plan(Dissection.Cut cut, SparseMatrix matrix, BitSet members) {
    List<Front> sides = new ArrayList<>();
    for (Dissection.Cut side : cut.sides()) {
      sides.add(plan(side, matrix, members));
    }
    for (Front side : sides) {
      for (int i = 0; i < side.border; i++) {
        members.set(side.positions[i]);
      }
    }
    for (int i = cut.start(); i < cut.end(); i++) {
      for (int at = matrix.rowStart[order[i]]; at < matrix.rowStart[order[i] + 1]; at++) {
        if (position[matrix.columns[at]] < cut.start()) {
          members.set(position[matrix.columns[at]]);
        }
      }
    }
    members.set(cut.start(), cut.end());
    int[] positions = new int[members.cardinality()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = members.nextSetBit(i == 0 ? 0 : positions[i - 1] + 1);
    }
    members.clear();
    var front = new Front(sides, positions, positions.length - (cut.end() - cut.start()));
    fronts.add(front);
    widest = Math.max(widest, positions.length);
    return front;
  }

  private void factor(Front front, SparseMatrix matrix, int depth, Runnable checkpoint) {
    if (depth < PARALLEL_DEPTH) {
      front.sides.parallelStream().forEach(side -> factor(side, matrix, depth + 1, checkpoint));
    } else {
      for (Front side : front.sides) {
        factor(side, matrix, depth + 1, checkpoint);
      }
    }
    front.assemble(matrix, order, position);
    front.eliminate(matrix, order, checkpoint);
  }

  public double[] solve(double[] rightSide) {
    return solveTogether(new double[][] {rightSide})[0];
  }

  /** Solves for several right sides, on all cores. */
  public double[][] solve(double[][] rightSides) {
    int count = rightSides.length;
    int cores = Runtime.getRuntime().availableProcessors();
    int groups = Math.min(count, cores * (1 + (count - 1) / (cores * MOST_VECTORS_PER_SWEEP)));
    return IntStream.range(0, groups)
        .parallel()
        .mapToObj(
            g ->
                solveTogether(
                    Arrays.copyOfRange(rightSides, g * count / groups, (g + 1) * count / groups)))
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  /** Solves for several right sides in one sweep through the factor, on this thread. */
  public double[][] solveTogether(double[][] rightSides) {
    if (rightSides.length >= MANY_VECTORS) {
      double[][] byUnknown = Vectors.transposed(rightSides);
      double[][] rows =
          Arrays.stream(order).mapToObj(unknown -> byUnknown[unknown]).toArray(double[][]::new);
      fronts.forEach(front -> front.forwardRows(rows));
      for (int f = fronts.size() - 1; f >= 0; f--) {
        fronts.get(f).backwardRows(rows);
      }
      return Vectors.transposed(byUnknown);
    }
    double[][] vectors = new double[rightSides.length][];
    Arrays.setAll(vectors, k -> Vectors.pick(rightSides[k], order));
    double[][] work = new double[vectors.length][widest];
    for (Front front : fronts) {
      front.forward(vectors, work);
    }
    for (int f = fronts.size() - 1; f >= 0; f--) {
      fronts.get(f).backward(vectors, work);
    }
    Arrays.setAll(vectors, k -> Vectors.pick(vectors[k], position));
    return vectors;
  }
}
