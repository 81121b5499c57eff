package org.panetherm.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.messages.StressErrorText;
import org.panetherm.text.Text;

/**
 * One facing in one situation. A steady method needs a climate of one step, a transient method one
 * of several.
 *
 * @param facing none under a constant climate
 * @param situationText the text of a design day, or the name of a climate
 */
public record LoadCase(
    Optional<Facing> facing,
    Text situationText,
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

  /** With a situation that is the same in every language. */
  public LoadCase(
      Optional<Facing> facing,
      String situation,
      ClimateSeries climate,
      IndoorAir indoorAir,
      OptionalDouble countedStress) {
    this(facing, Text.of(situation), climate, indoorAir, countedStress);
  }

  public String situation() {
    return situationText.english();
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
    return new LoadCase(facing, situationText, other, indoorAir, countedStress);
  }

  /** Refuses a climate that does not suit a transient method, or a steady one. */
  public void requireSuits(boolean transientMethod) {
    if (transientMethod == (climate.size() == 1)) {
      throw new CalculationException(
          (transientMethod
                  ? StressErrorText.CLIMATE_IS_ONE_MOMENT
                  : StressErrorText.CLIMATE_CHANGES)
              .of(situationText));
    }
  }

  /** Such as "SE, cold". */
  public String label() {
    return text().english();
  }

  public Text text() {
    return Text.of(List.of(facing.map(Facing::text).orElse(Text.EMPTY), situationText));
  }
}
