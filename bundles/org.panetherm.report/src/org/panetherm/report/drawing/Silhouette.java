package org.panetherm.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.panetherm.model.Floats;

/** The glass of one pane as seen from outside, in mm: its outline less its holes. */
final class Silhouette {
  /** A hole. */
  record Circle(double x, double y, double radius) {}

  private static final int BANDS = 64;

  final Floats outline;
  final List<Circle> holes;
  private final double height;

  /** By level band: the sides that reach into it, so that a pixel asks few of an arc's many. */
  private final int[][] sides = new int[BANDS][];

  Silhouette(Floats outline, List<Circle> holes) {
    this.outline = outline;
    this.holes = holes;
    height = IntStream.range(0, corners()).mapToDouble(i -> corner(i, 1)).max().orElseThrow();
    Arrays.setAll(
        sides,
        band ->
            IntStream.range(0, corners())
                .filter(
                    i ->
                        band(Math.min(corner(i, 1), corner(i + 1, 1))) <= band
                            && band(Math.max(corner(i, 1), corner(i + 1, 1))) >= band)
                .toArray());
  }

  private int corners() {
    return outline.size() / 2;
  }

  private double corner(int index, int axis) {
    return outline.get(2 * (index % corners()) + axis);
  }

  private int band(double y) {
    return (int) Math.max(0, Math.min(BANDS - 1, BANDS * y / height));
  }

  /** Whether its outline is its bounding box. */
  boolean isRectangle() {
    return corners() == 4
        && IntStream.range(0, 4)
            .allMatch(i -> corner(i, 0) == corner(i + 1, 0) || corner(i, 1) == corner(i + 1, 1));
  }

  boolean contains(double x, double y) {
    boolean inside = false;
    for (int side : sides[band(y)]) {
      inside ^= crossing(side, 0, y) > x;
    }
    for (Circle hole : holes) {
      inside &= Math.hypot(x - hole.x, y - hole.y) > hole.radius;
    }
    return inside;
  }

  /** Whether a point lies on the glass, and not on a side of its bounding box. */
  private boolean holds(double x, double y) {
    return x > 0 && y > 0 && contains(x, y);
  }

  /** From where a line along an axis first enters the outline to where it leaves it. */
  Range firstStretch(int axis, double level) {
    double[] all =
        IntStream.range(0, corners())
            .mapToDouble(side -> crossing(side, axis, level))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return new Range(all[0], all[1]);
  }

  /** Where a side meets a line along an axis, or NaN. */
  private double crossing(int side, int axis, double level) {
    double from = corner(side, 1 - axis);
    double to = corner(side + 1, 1 - axis);
    return from < level == to < level
        ? Double.NaN
        : corner(side, axis)
            + (level - from) / (to - from) * (corner(side + 1, axis) - corner(side, axis));
  }

  /** The pieces of a closed line that lie on the glass, found in steps of a length. */
  List<double[]> clip(Floats corners, double step) {
    double[] line = Sheet.closed(corners.stream().toArray());
    if (isRectangle()) {
      return List.of(line);
    }
    List<double[]> pieces = new ArrayList<>();
    for (int i = 0; i + 2 < line.length; i += 2) {
      var x = new Range(line[i], line[i + 2]);
      var y = new Range(line[i + 1], line[i + 3]);
      double count = Math.ceil(Math.hypot(x.high() - x.low(), y.high() - y.low()) / step);
      for (int k = 0; k < count; k++) {
        int from = k;
        while (k < count && holds(x.at((k + 0.5) / count), y.at((k + 0.5) / count))) {
          k++;
        }
        if (k > from) {
          pieces.add(
              new double[] {
                x.at(from / count), y.at(from / count), x.at(k / count), y.at(k / count)
              });
        }
      }
    }
    return pieces;
  }
}
