package org.panetherm.fem.sparse;

/** The inner loops of dense algebra, in forms that the JIT compiler runs fast. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Of the first entries. Four sums keep the processor's pipeline full. */
  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + (s2 + s3);
  }

  /** Adds a multiple of {@code x} to {@code sum}. */
  public static void add(double[] sum, double scale, double[] x) {
    add(sum, scale, x, sum.length);
  }

  static void add(double[] sum, double scale, double[] x, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += scale * x[i];
    }
  }

  /** The entries at some places. */
  public static double[] pick(double[] vector, int[] places) {
    double[] picked = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      picked[i] = vector[places[i]];
    }
    return picked;
  }

  public static void scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** The weighted sum of vectors of one length. */
  public static double[] combine(double[][] vectors, double[] weights) {
    double[] sum = new double[vectors[0].length];
    addAll(sum, vectors, weights);
    return sum;
  }

  /** Adds weighted vectors of one length to the start of {@code sum}, four in each pass. */
  public static void addAll(double[] sum, double[][] vectors, double[] weights) {
    int k = 0;
    for (; k + 3 < vectors.length; k += 4) {
      addFour(
          sum,
          weights[k],
          vectors[k],
          weights[k + 1],
          vectors[k + 1],
          weights[k + 2],
          vectors[k + 2],
          weights[k + 3],
          vectors[k + 3]);
    }
    for (; k < vectors.length; k++) {
      add(sum, weights[k], vectors[k], vectors[k].length);
    }
  }

  /** Adds multiples of four vectors to a fifth, in one pass. */
  static void addFour(
      double[] sum,
      double ofA,
      double[] a,
      double ofB,
      double[] b,
      double ofC,
      double[] c,
      double ofD,
      double[] d) {
    for (int i = 0; i < a.length; i++) {
      sum[i] = sum[i] + ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
    }
  }

  /**
   * Adds to a row a multiple of the weighted sum of some rows, those at {@code places} from one
   * index up to another.
   */
  public static void addRows(
      double[] sum,
      double scale,
      double[][] rows,
      int[] places,
      double[] weights,
      int from,
      int to) {
    int j = from;
    for (; j + 3 < to; j += 4) {
      addFour(
          sum,
          scale * weights[j],
          rows[places[j]],
          scale * weights[j + 1],
          rows[places[j + 1]],
          scale * weights[j + 2],
          rows[places[j + 2]],
          scale * weights[j + 3],
          rows[places[j + 3]]);
    }
    for (; j < to; j++) {
      add(sum, scale * weights[j], rows[places[j]]);
    }
  }

  /** Many vectors side by side are handled several times faster by their rows, which vectorises. */
  public static double[][] transposed(double[][] vectors) {
    double[][] rows = new double[vectors[0].length][vectors.length];
    for (int k = 0; k < vectors.length; k++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i][k] = vectors[k][i];
      }
    }
    return rows;
  }
}
