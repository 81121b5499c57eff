package org.panetherm.analysis.exposure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.surroundings.OpenAir;
import org.panetherm.climate.surroundings.Outlook;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.climate.weather.LongWave;
import org.panetherm.stress.LoadCase;

/**
 * What a check's outer face exchanges long-wave radiation with.
 *
 * @param groundExcess in K above the air; it holds before a weather file's ground
 * @param measured none without a weather file
 */
public record SurroundingsPlan(
    SurroundingsModel model,
    Outlook outlook,
    OptionalDouble groundExcess,
    Optional<LongWave> measured) {

  /** Gives each case the equivalent outdoor temperature. */
  public List<LoadCase> around(List<LoadCase> cases) {
    return cases.stream().map(load -> load.withClimate(around(load.climate()))).toList();
  }

  public ClimateSeries around(ClimateSeries climate) {
    double[] equivalent = new double[climate.size()];
    for (int step = 0; step < equivalent.length; step++) {
      double air = climate.air(step);
      OpenAir open = measured.isPresent() ? measured.get().at(step, air) : OpenAir.clear(air);
      if (groundExcess.isPresent()) {
        open = new OpenAir(air, open.sky(), air + groundExcess.getAsDouble());
      }
      equivalent[step] = model.equivalentTemperature(outlook, open);
    }
    return climate.withEquivalent(equivalent);
  }
}
