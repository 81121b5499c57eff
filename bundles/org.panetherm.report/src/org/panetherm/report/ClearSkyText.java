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

//@ ClimatePageText
/** What the text of a {@link ClimateReport} says of clear-sky days. */
record ClearSkyText(ClearSkyDays days, Site site, double tilt) {
  Text setting() {
    Atmosphere air = days.atmosphere();
    return «CLEAR_SKY¦A clear sky at {0} m, with an aerosol optical depth of {1}, {2} cm of water and an albedo of {3}. The glass is tilted {4}° from the horizontal.¦Klarer Himmel auf {0} m Höhe, mit einer Aerosol-optischen Dicke von {1}, {2} cm Wasser und einer Albedo von {3}. Das Glas ist um {4}° gegen die Waagerechte geneigt.».of(site.altitude().orElse(0), air.aerosol(), 100 * air.water(), air.albedo(), tilt);
  }

  Text date(Facing facing, DesignDay day) {
    var date = critical(facing, day).date();
    return Phrases.date(new CalendarDay(OptionalInt.empty(), date.getMonthValue(), date.getDayOfMonth()));
  }

  void peaks(Page page, List<Facing> facings) {
    for (List<DesignDay> pair : List.of(DesignDay.STEADY, List.of(DesignDay.COLD_TRANSITION, DesignDay.WARM_TRANSITION))) {
      Table table = new Table().key(HeadingText.FACING, facings, Facing::text);
      for (DesignDay day : pair) {
        table.number(«DATE_OF¦{0^}\nday¦{0^}».of(day.text()), facings, facing -> date(facing, day))
            .number(HeadingText.IRRADIANCE, facings, one -> Figure.fixed(critical(one, day).peak().irradiance(), 1))
            .number(HeadingText.AIR, facings, one -> Figure.fixed(critical(one, day).peak().outdoor(), 1));
      }
      page.table(table);
    }
  }

  private CriticalDay critical(Facing facing, DesignDay day) {
    return days.critical(site, Plane.of(facing, tilt), day);
  }
}
