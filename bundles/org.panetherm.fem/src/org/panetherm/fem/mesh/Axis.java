package org.panetherm.fem.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ascending mesh lines along one direction. Cell i lies between the lines i and i + 1.
 * Immutable.
 */
public final class Axis {
  private final double[] lines;

  public Axis(double... lines) {
    this.lines = lines.clone();
    if (lines.length < 2 || IntStream.range(0, cells()).anyMatch(i -> !(width(i) > 0))) {
      throw new IllegalArgumentException("an axis needs two or more ascending lines");
    }
  }

  public int cells() {
    return lines.length - 1;
  }

  public double line(int index) {
    return lines[index];
  }

  public double[] lines() {
    return lines.clone();
  }

  public double centre(int cell) {
    return (lines[cell] + lines[cell + 1]) / 2;
  }

  public double width(int cell) {
    return lines[cell + 1] - lines[cell];
  }

  /** The cell that holds a coordinate, or the nearest. */
  public int cellAt(double x) {
    int at = Arrays.binarySearch(lines, x);
    return Math.max(0, Math.min(cells() - 1, at >= 0 ? at : -at - 2));
  }

  public int nearestLine(double x) {
    int cell = cellAt(x);
    return x < centre(cell) ? cell : cell + 1;
  }

  /** The part between the lines nearest to two coordinates. */
  public Axis between(double from, double to) {
    return new Axis(Arrays.copyOfRange(lines, nearestLine(from), nearestLine(to) + 1));
  }

  /** Splits every cell into equal parts. */
  public Axis divided(int parts) {
    double[] finer = new double[cells() * parts + 1];
    for (int i = 0; i < finer.length - 1; i++) {
      finer[i] = lines[i / parts] + width(i / parts) * (i % parts) / parts;
    }
    finer[finer.length - 1] = lines[cells()];
    return new Axis(finer);
  }
}
