package org.panetherm.stress;

import java.util.Arrays;
import java.util.Objects;

/**
 * A quantity in SI over a plane, at a part's worst moment: one value for each box between lines in
 * m, NaN where nothing is. Immutable.
 */
public final class Field {
  /** Where a field lies. */
  public enum Plane {
    /** The pane from outside: x to the right and y up, from its lower left corner. */
    FACE,
    /**
     * A cut across the window: x along the cut from a glass edge, y from the outer glass face
     * towards the room.
     */
    SECTION
  }

  private final Part part;
  private final Measure measure;
  private final Plane plane;
  private final double[] xLines;
  private final double[] yLines;
  private final float[] values;

  /** With the values row by row, x running fastest. */
  public Field(
      Part part, Measure measure, Plane plane, double[] xLines, double[] yLines, float[] values) {
    if (values.length != (xLines.length - 1) * (yLines.length - 1)) {
      throw new IllegalArgumentException("one value is needed for each box");
    }
    this.part = part;
    this.measure = measure;
    this.plane = plane;
    this.xLines = xLines.clone();
    this.yLines = yLines.clone();
    this.values = values.clone();
  }

  public Part part() {
    return part;
  }

  public Measure measure() {
    return measure;
  }

  public Plane plane() {
    return plane;
  }

  public double[] xLines() {
    return xLines.clone();
  }

  public double[] yLines() {
    return yLines.clone();
  }

  public float[] values() {
    return values.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Field that
        && part.equals(that.part)
        && measure.equals(that.measure)
        && plane == that.plane
        && Arrays.equals(xLines, that.xLines)
        && Arrays.equals(yLines, that.yLines)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(part, measure, plane, Arrays.hashCode(values));
  }
}
