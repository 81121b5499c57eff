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
      addFour(sum, vectors, weights, k);
    }
    for (; k < vectors.length; k++) {
      add(sum, weights[k], vectors[k], vectors[k].length);
    }
  }

  private static void addFour(double[] sum, double[][] vectors, double[] weights, int first) {
    double[] a = vectors[first];
    double[] b = vectors[first + 1];
    double[] c = vectors[first + 2];
    double[] d = vectors[first + 3];
    double ofA = weights[first];
    double ofB = weights[first + 1];
    double ofC = weights[first + 2];
    double ofD = weights[first + 3];
    for (int i = 0; i < a.length; i++) {
      sum[i] = sum[i] + ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
    }
  }
}
