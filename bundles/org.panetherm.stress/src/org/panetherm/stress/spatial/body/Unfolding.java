package org.panetherm.stress.spatial.body;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.panetherm.fem.mesh.Axis;
import org.panetherm.stress.Field;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Part;

/** Turns the boxes of a plane that may end at lines of symmetry into a field over the whole. */
public record Unfolding(Axis x, boolean halfX, Axis y, boolean halfY) {
  /** With the value of each box of the part, x running fastest. */
  public Field field(Part part, Measure measure, Field.Plane plane, IntToDoubleFunction value) {
    double[] xLines = lines(x, halfX);
    double[] yLines = lines(y, halfY);
    int columns = xLines.length - 1;
    int rows = yLines.length - 1;
    float[] values = new float[columns * rows];
    for (int j = 0; j < y.cells(); j++) {
      for (int i = 0; i < x.cells(); i++) {
        int otherI = halfX ? columns - 1 - i : i;
        int otherJ = halfY ? rows - 1 - j : j;
        float own = (float) value.applyAsDouble(i + j * x.cells());
        values[i + j * columns] = own;
        values[otherI + j * columns] = own;
        values[i + otherJ * columns] = own;
        values[otherI + otherJ * columns] = own;
      }
    }
    return new Field(part, measure, plane, xLines, yLines, values);
  }

  static double[] lines(Axis axis, boolean half) {
    int last = axis.cells();
    double[] lines = new double[half ? 2 * last + 1 : last + 1];
    Arrays.setAll(
        lines, i -> i <= last ? axis.line(i) : 2 * axis.line(last) - axis.line(2 * last - i));
    return lines;
  }
}
