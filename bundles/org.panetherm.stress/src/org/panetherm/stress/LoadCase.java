package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.glazing.CalculationException;

/**
 * One facing in one situation. A steady method needs a climate of one step, a transient method one
 * of several.
 *
 * @param facing none under a constant climate
 * @param situation the label of a design day, or the name of a climate
 */
public record LoadCase(
    Optional<Facing> facing,
    String situation,
    ClimateSeries climate,
    IndoorAir indoorAir,
    OptionalDouble countedStress) {
  /**
   * Without a {@code countedStress}, the edge stress in Pa above which a weather file's hours are
   * counted.
   */
  public LoadCase(
      Optional<Facing> facing, String situation, ClimateSeries climate, IndoorAir indoorAir) {
    this(facing, situation, climate, indoorAir, OptionalDouble.empty());
  }

  /** The air behind the glazing at a step, in °C. */
  public double indoor(int step) {
    return indoorAir.temperature(climate, step);
  }

  /**
   * The time from the step before to this one; infinite at the start and after a gap, where the
   * state is steady.
   */
  public double secondsTo(int step) {
    return climate.startsAnew(step) ? Double.POSITIVE_INFINITY : climate.step().toMillis() / 1000.0;
  }

  /** The sun and the air at a step, as readings of a part. */
  public List<Reading> readings(Part part, int step) {
    List<Reading> all = new ArrayList<>();
    all.add(new Reading(part, Measure.IRRADIANCE, climate.irradiance(step)));
    all.add(new Reading(part, Measure.OUTDOOR_TEMPERATURE, climate.air(step)));
    if (climate.hasEquivalent()) {
      all.add(new Reading(part, Measure.EQUIVALENT_OUTDOOR_TEMPERATURE, climate.outdoor(step)));
    }
    all.add(new Reading(part, Measure.INDOOR_TEMPERATURE, indoor(step)));
    return all;
  }

  public LoadCase withClimate(ClimateSeries other) {
    return new LoadCase(facing, situation, other, indoorAir, countedStress);
  }

  /** Refuses a climate that does not suit a transient method, or a steady one. */
  public void requireSuits(boolean transientMethod) {
    if (transientMethod == (climate.size() == 1)) {
      throw new CalculationException(
          "The climate '"
              + situation
              + (transientMethod
                  ? "' is a single moment. Use a steady method for it."
                  : "' changes with time. Use a transient method for it."));
    }
  }

  /** Such as "SE, cold". */
  public String label() {
    return facing.isPresent() ? facing.get().label() + ", " + situation : situation;
  }
}
