package org.panetherm.report.drawing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.Plane;

/** A copy of a field, which can be read at any point in mm. */
final class FieldValues {
  /** In K. Boxes that differ by more lie in different zones. */
  private static final double SAME_ZONE = 1e-3;

  /** In boxes: enough to reach the tip of a sharp corner. */
  private static final int SPREAD = 6;

  final double[] columns;
  final double[] rows;
  private final double[] values;
  private final double[] zones;

  /** Nothing is smoothed across the steps of the zones, which are a field on the same lines. */
  FieldValues(Field field, Optional<Field> zones) {
    columns = field.getColumns().stream().toArray();
    rows = field.getRows().stream().toArray();
    double[] own = field.getNumbers().stream().toArray();
    // The outline cuts through boxes whose centres lie outside it, and clips them itself.
    for (int i = 0; field.getPlane() == Plane.FACE && i < SPREAD; i++) {
      own = spread(own, columns.length - 1);
    }
    values = own;
    this.zones =
        zones
            .map(steps -> steps.getNumbers().stream().toArray())
            .orElseGet(() -> new double[values.length]);
  }

  /** Gives each empty box the mean of its neighbours. */
  private static double[] spread(double[] values, int across) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            box ->
                !Double.isNaN(values[box])
                    ? values[box]
                    : IntStream.of(
                            box - across,
                            box + across,
                            box % across == 0 ? -1 : box - 1,
                            (box + 1) % across == 0 ? -1 : box + 1)
                        .filter(
                            next ->
                                next >= 0 && next < values.length && !Double.isNaN(values[next]))
                        .mapToDouble(next -> values[next])
                        .average()
                        .orElse(Double.NaN))
        .toArray();
  }

  DoubleStream values() {
    return Arrays.stream(values);
  }

  /** The last line along x (0) or y (1). */
  double end(int axis) {
    return axis == 0 ? columns[columns.length - 1] : rows[rows.length - 1];
  }

  /** Bilinear between the centres of the boxes; NaN where nothing is. */
  double at(double x, double y) {
    if (x < columns[0] || x > end(0) || y < rows[0] || y > end(1)) {
      return Double.NaN;
    }
    int across = columns.length - 1;
    int i = box(columns, x);
    int j = box(rows, y);
    int own = i + j * across;
    if (Double.isNaN(values[own])) {
      return Double.NaN;
    }
    int nextI = neighbour(columns, i, x);
    int nextJ = neighbour(rows, j, y);
    double u = share(columns, i, nextI, x);
    double v = share(rows, j, nextJ, y);
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int box = (corner % 2 == 0 ? i : nextI) + (corner < 2 ? j : nextJ) * across;
      if (!Double.isNaN(values[box]) && !(Math.abs(zones[box] - zones[own]) >= SAME_ZONE)) {
        double weight = (corner % 2 == 0 ? 1 - u : u) * (corner < 2 ? 1 - v : v);
        sum += weight * values[box];
        weights += weight;
      }
    }
    return sum / weights;
  }

  private static int box(double[] lines, double at) {
    int found = Arrays.binarySearch(lines, at);
    return Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
  }

  private static double centre(double[] lines, int box) {
    return (lines[box] + lines[box + 1]) / 2;
  }

  private static int neighbour(double[] lines, int box, double at) {
    return Math.max(0, Math.min(lines.length - 2, at < centre(lines, box) ? box - 1 : box + 1));
  }

  private static double share(double[] lines, int box, int next, double at) {
    return next == box ? 0 : (at - centre(lines, box)) / (centre(lines, next) - centre(lines, box));
  }
}
