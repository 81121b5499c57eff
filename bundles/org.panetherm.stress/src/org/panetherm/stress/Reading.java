package org.panetherm.stress;

/** One value of a result, in SI. */
public record Reading(Part part, Measure measure, double value) {
  /** In the unit of the measure. */
  public double displayValue() {
    return measure.display(value);
  }
}
