package org.panetherm.report.console;

import java.util.List;
import java.util.OptionalInt;
import org.panetherm.analysis.CalendarDay;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.clearsky.Atmosphere;
import org.panetherm.climate.clearsky.ClearSkyDays;
import org.panetherm.climate.clearsky.CriticalDay;
import org.panetherm.climate.sun.Plane;
import org.panetherm.report.ClimateReport.ClimatePageText;
import org.panetherm.report.Page;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What the text of a {@link ClimateReport} says of clear-sky days. */
public record ClearSkyText(ClearSkyDays days, Site site, double tilt) {
  public Text setting() {
    Atmosphere air = days.atmosphere();
    return ClimatePageText.CLEAR_SKY.of(
        site.altitude().orElse(0), air.aerosol(), 100 * air.water(), air.albedo(), tilt);
  }

  public Text date(Facing facing, DesignDay day) {
    var date = critical(facing, day).date();
    return new CalendarDay(OptionalInt.empty(), date.getMonthValue(), date.getDayOfMonth()).text();
  }

  public void peaks(Page page, List<Facing> facings) {
    for (List<DesignDay> pair :
        List.of(DesignDay.STEADY, List.of(DesignDay.COLD_TRANSITION, DesignDay.WARM_TRANSITION))) {
      Table table = new Table().key(HeadingText.FACING, facings, Facing::text);
      for (DesignDay day : pair) {
        table
            .number(ClimatePageText.DATE_OF.of(day.text()), facings, facing -> date(facing, day))
            .number(
                HeadingText.IRRADIANCE,
                facings,
                one -> Figure.fixed(critical(one, day).peak().irradiance(), 1))
            .number(
                HeadingText.AIR,
                facings,
                one -> Figure.fixed(critical(one, day).peak().outdoor(), 1));
      }
      page.table(table);
    }
  }

  private CriticalDay critical(Facing facing, DesignDay day) {
    return days.critical(site, Plane.of(facing, tilt), day);
  }
}
