package org.panetherm.evidence.validation;

import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;

/** The day of report table 17-5, straight from the climate bundle. A situation is a time of day. */
final class DayProfile {
  private static final Site DARMSTADT = new Site(49.86, 8.68);

  private DayProfile() {}

  static Results results() {
    ClimateSeries day = DesignGrid.standard().day(DARMSTADT, Facing.SE, DesignDay.COLD);
    Map<Key, Double> values = new HashMap<>();
    for (int step = 0; step < day.size(); step++) {
      String time = LocalTime.MIDNIGHT.plus(day.time(step)).toString();
      values.put(new Key("", "", "", time, "", "irradiance"), day.irradiance(step));
      values.put(new Key("", "", "", time, "", "outdoor_temperature"), day.outdoor(step));
    }
    return new Results(values);
  }
}
