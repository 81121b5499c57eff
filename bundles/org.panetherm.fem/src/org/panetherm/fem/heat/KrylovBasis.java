package org.panetherm.fem.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panetherm.fem.sparse.SparseMatrix;
import org.panetherm.fem.sparse.Vectors;

/** Collects vectors that are orthonormal in the heat capacity, by Gram-Schmidt applied twice. */
final class KrylovBasis {
  /** A vector that shrinks to this share of its length holds nothing new but rounding. */
  private static final double DEPENDENT = 1e-8;

  private final SparseMatrix capacity;
  private final List<double[]> vectors = new ArrayList<>();

  /** The capacity times each vector. */
  private final List<double[]> images = new ArrayList<>();

  KrylovBasis(SparseMatrix capacity) {
    this.capacity = capacity;
  }

  double[][] vectors() {
    return vectors.toArray(double[][]::new);
  }

  /**
   * Adds what is new in the candidates, which it changes, and returns the images of the new
   * vectors.
   */
  double[][] extend(double[][] candidates) {
    int known = vectors.size();
    double[] removed =
        Arrays.stream(candidates)
            .parallel()
            .mapToDouble(candidate -> remove(candidate, 0, known))
            .toArray();
    for (int k = 0; k < candidates.length; k++) {
      double[] vector = candidates[k];
      double lost = removed[k] + remove(vector, known, vectors.size());
      double[] image = capacity.times(vector);
      double left = Vectors.dot(vector, image);
      if (left > DEPENDENT * DEPENDENT * lost) {
        Vectors.scale(vector, 1 / Math.sqrt(left));
        Vectors.scale(image, 1 / Math.sqrt(left));
        vectors.add(vector);
        images.add(image);
      }
    }
    return images.subList(known, images.size()).toArray(double[][]::new);
  }

  /** Removes the parts along some of the vectors, and returns their squared length. */
  private double remove(double[] candidate, int from, int to) {
    double removed = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = from; i < to; i++) {
        double part = Vectors.dot(images.get(i), candidate);
        Vectors.add(candidate, -part, vectors.get(i));
        removed += part * part;
      }
    }
    return removed;
  }
}
