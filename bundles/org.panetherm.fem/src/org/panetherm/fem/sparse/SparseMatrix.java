package org.panetherm.fem.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A symmetric matrix in compressed rows, which hold both triangles with their columns ascending.
 */
public final class SparseMatrix {
  final int[] rowStart;
  final int[] columns;
  final double[] values;

  private SparseMatrix(int[] rowStart, int[] columns, double[] values) {
    this.rowStart = rowStart;
    this.columns = columns;
    this.values = values;
  }

  /**
   * Zeros, with room for each pair of unknowns that share an element. A negative unknown is left
   * out.
   */
  public static SparseMatrix coupling(int size, int[][] elements) {
    int[][] touching = elementsByUnknown(size, elements);
    int[] rowStart = new int[size + 1];
    int[] columns = new int[size];
    int[] seenInRow = new int[size];
    Arrays.fill(seenInRow, -1);
    for (int row = 0; row < size; row++) {
      if (columns.length - rowStart[row] < size) {
        columns = Arrays.copyOf(columns, 2 * columns.length);
      }
      rowStart[row + 1] = fillRow(row, touching[row], elements, seenInRow, columns, rowStart[row]);
    }
    return new SparseMatrix(
        rowStart, Arrays.copyOf(columns, rowStart[size]), new double[rowStart[size]]);
  }

  private static int fillRow(
      int row, int[] touching, int[][] elements, int[] seenInRow, int[] columns, int start) {
    int end = start;
    for (int element : touching) {
      for (int column : elements[element]) {
        if (column >= 0 && seenInRow[column] != row) {
          seenInRow[column] = row;
          columns[end++] = column;
        }
      }
    }
    Arrays.sort(columns, start, end);
    return end;
  }

  private static int[][] elementsByUnknown(int size, int[][] elements) {
    int[] count = new int[size];
    for (int[] element : elements) {
      for (int unknown : element) {
        if (unknown >= 0) {
          count[unknown]++;
        }
      }
    }
    int[][] touching = new int[size][];
    Arrays.setAll(touching, unknown -> new int[count[unknown]]);
    for (int e = 0; e < elements.length; e++) {
      for (int unknown : elements[e]) {
        if (unknown >= 0) {
          touching[unknown][--count[unknown]] = e;
        }
      }
    }
    return touching;
  }

  public int size() {
    return rowStart.length - 1;
  }

  /** Zeros in the same places. */
  public SparseMatrix blank() {
    return new SparseMatrix(rowStart, columns, new double[values.length]);
  }

  public SparseMatrix copy() {
    return new SparseMatrix(rowStart, columns, values.clone());
  }

  public double get(int row, int column) {
    int at = Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    return at < 0 ? 0 : values[at];
  }

  /** Adds a multiple of an element's matrix, which is given row by row. */
  public void add(int[] unknowns, double scale, double[] element) {
    int n = unknowns.length;
    for (int a = 0; a < n; a++) {
      int row = unknowns[a];
      int at = 0;
      for (int b = 0; row >= 0 && b < n; b++) {
        if (unknowns[b] >= 0) {
          // An element's next unknown is often the row's next entry, which spares a search.
          at =
              at > 0 && at < rowStart[row + 1] && columns[at] == unknowns[b]
                  ? at
                  : place(row, unknowns[b]);
          values[at++] += scale * element[a * n + b];
        }
      }
    }
  }

  /** Adds a multiple of a matrix whose entries all have a place in this one. */
  public void add(double scale, SparseMatrix other) {
    if (other.columns == columns) {
      Vectors.add(values, scale, other.values);
      return;
    }
    for (int row = 0; row < size(); row++) {
      for (int at = other.rowStart[row]; at < other.rowStart[row + 1]; at++) {
        values[place(row, other.columns[at])] += scale * other.values[at];
      }
    }
  }

  public double[] times(double[] x) {
    double[] product = new double[size()];
    for (int row = 0; row < product.length; row++) {
      product[row] = rowTimes(row, x);
    }
    return product;
  }

  /** Those that have any entry. */
  public int[] usedRows() {
    return IntStream.range(0, size()).filter(row -> rowStart[row + 1] > rowStart[row]).toArray();
  }

  private double rowTimes(int row, double[] x) {
    double even = 0;
    double odd = 0;
    int at = rowStart[row];
    // Two sums keep the processor's pipeline fuller.
    for (int last = rowStart[row + 1] - 1; at < last; at += 2) {
      even += values[at] * x[columns[at]];
      odd += values[at + 1] * x[columns[at + 1]];
    }
    return even + odd + (at < rowStart[row + 1] ? values[at] * x[columns[at]] : 0);
  }

  private int place(int row, int column) {
    return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
  }

  /** A row of the product with many vectors, which are given by their rows. */
  public double[] rowTimes(int row, double[][] byRow) {
    double[] product = new double[byRow[0].length];
    Vectors.addRows(product, 1, byRow, columns, values, rowStart[row], rowStart[row + 1]);
    return product;
  }
}
