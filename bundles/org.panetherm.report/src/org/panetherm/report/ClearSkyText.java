package org.panetherm.report;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.CriticalDay;
import org.panetherm.climate.sun.Plane;

/** What the text of a {@link ClimateReport} says of clear-sky days. */
record ClearSkyText(ClearSkyDays days, Site site, double tilt) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  String setting() {
    Atmosphere atmosphere = days.atmosphere();
    return "A clear sky at %s m, with an aerosol optical depth of %s, %s cm of water and an albedo of %s. The glass is tilted %s° from the horizontal."
        .formatted(
            Numbers.compact(site.altitude().orElse(0)),
            Numbers.compact(atmosphere.aerosol()),
            Numbers.compact(100 * atmosphere.water()),
            Numbers.compact(atmosphere.albedo()),
            Numbers.compact(tilt));
  }

  String date(Facing facing, DesignDay day) {
    return DATE.format(critical(facing, day).date());
  }

  void peaks(Page page, List<Facing> facings) {
    for (List<DesignDay> pair :
        List.of(DesignDay.STEADY, List.of(DesignDay.COLD_TRANSITION, DesignDay.WARM_TRANSITION))) {
      Table table = new Table().key("Facing", facings, Facing::label);
      for (DesignDay day : pair) {
        Function<Facing, CriticalDay> critical = facing -> critical(facing, day);
        table
            .number(Words.capitalised(day.label()) + "\nday", facings, facing -> date(facing, day))
            .number(
                "Irradiance\nW/m²",
                facings,
                critical.andThen(one -> Numbers.fixed(one.peak().irradiance(), 1)))
            .number(
                "Air\n°C",
                facings,
                critical.andThen(one -> Numbers.fixed(one.peak().outdoor(), 1)));
      }
      page.table(table);
    }
  }

  private CriticalDay critical(Facing facing, DesignDay day) {
    return days.critical(site, Plane.of(facing, tilt), day);
  }
}
