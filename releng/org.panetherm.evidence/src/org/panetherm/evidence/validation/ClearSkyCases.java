package org.panetherm.evidence.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.StatedAir;

/** The year's highest sun under a clear sky at five German cities. */
final class ClearSkyCases {
  private static final Map<String, Site> CITIES =
      Map.of(
          "Hamburg",
          new Site(53.55, 9.99),
          "Berlin",
          new Site(52.52, 13.40),
          "Cologne",
          new Site(50.94, 6.96),
          "Darmstadt",
          new Site(49.86, 8.68),
          "Munich",
          new Site(48.14, 11.58));

  private ClearSkyCases() {}

  static Results results() {
    // With the same air all year, the critical day is the one with the most sun.
    var days = new ClearSkyDays(Atmosphere.USUAL, new StatedAir(List.of(0.0), List.of(0.0)));
    Map<Key, Double> values = new HashMap<>();
    CITIES.forEach(
        (name, place) -> {
          var site =
              new Site(
                  place.latitude(),
                  place.longitude(),
                  OptionalDouble.of(DesignGrid.standard().gridAltitude(place)));
          for (Facing facing : Facing.EIGHT) {
            values.put(
                new Key(name, "", facing.label(), "", "", "irradiance"),
                days.peak(site, facing, DesignDay.COLD).irradiance());
          }
        });
    return new Results(values);
  }
}
