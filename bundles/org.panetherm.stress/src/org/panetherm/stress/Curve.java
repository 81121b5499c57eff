package org.panetherm.stress;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import org.panetherm.climate.ClimateSeries;

/** The course of one quantity, in SI, at the steps of a climate. Immutable. */
public final class Curve {
  private final Part part;
  private final Measure measure;
  private final ClimateSeries climate;
  private final double[] values;

  public Curve(Part part, Measure measure, ClimateSeries climate, double[] values) {
    if (values.length != climate.size()) {
      throw new IllegalArgumentException("one value is needed for each step");
    }
    this.part = part;
    this.measure = measure;
    this.climate = climate;
    this.values = values.clone();
  }

  public Part part() {
    return part;
  }

  public Measure measure() {
    return measure;
  }

  public int size() {
    return values.length;
  }

  public Duration time(int step) {
    return climate.time(step);
  }

  public double value(int step) {
    return values[step];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Curve that
        && part.equals(that.part)
        && measure.equals(that.measure)
        && climate.equals(that.climate)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(part, measure, climate, Arrays.hashCode(values));
  }
}
