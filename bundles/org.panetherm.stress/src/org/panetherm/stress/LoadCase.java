package org.panetherm.stress;

import java.util.Optional;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;

/**
 * One facing in one situation. A steady method needs a climate of one step, a transient method one
 * of several.
 *
 * @param facing none under a constant climate
 * @param situation the label of a design day, or the name of a climate
 */
public record LoadCase(
    Optional<Facing> facing, String situation, ClimateSeries climate, IndoorAir indoorAir) {
  /** The air behind the glazing at a step, in °C. */
  public double indoor(int step) {
    return indoorAir.temperature(climate, step);
  }

  /** Such as "SE, cold". */
  public String label() {
    return facing.isPresent() ? facing.get().label() + ", " + situation : situation;
  }
}
