package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.ZoneOffset;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * The rows of a typical year or an hourly series of PVGIS, in whichever format. A value holds for a
 * moment in UTC; a typical year states how much later than the stamp its irradiance does.
 */
final class PvgisTable {
  private final Row header;
  private final WeatherData.Builder data;
  private final ValueColumns columns = new ValueColumns();
  private final int time;

  /** In a horizontal series with components: where the beam and the sky are. Else -1. */
  private final int beam;

  private final int diffuse;

  /** For a series, horizontal says whether its plane is fixed with a slope of 0°. */
  PvgisTable(Row header, Site site, double offsetHours, boolean horizontal) {
    this.header = header;
    data =
        new WeatherData.Builder(ZoneOffset.UTC)
            .site(site)
            .offsets(Duration.ofSeconds(Math.round(3600 * offsetHours)), Duration.ZERO);
    time = header.columnIfAny("time(UTC)") < 0 ? header.column("time") : header.column("time(UTC)");
    columns
        .with(Column.TEMPERATURE, header.column("T2m"))
        .with(Column.SKY_LONG_WAVE, header.columnIfAny("IR(h)"));
    beam = horizontal ? header.columnIfAny("Gb(i)") : -1;
    diffuse = beam < 0 ? -1 : header.column("Gd(i)");
    if (header.columnIfAny("G(h)") >= 0) {
      data.typical();
      columns
          .with(Column.GLOBAL, header.column("G(h)"))
          .with(Column.DIRECT_NORMAL, header.column("Gb(n)"))
          .with(Column.DIFFUSE, header.column("Gd(h)"));
    } else if (horizontal) {
      columns.with(Column.DIFFUSE, diffuse).with(Column.GLOBAL, header.columnIfAny("G(i)"));
    } else {
      data.withoutSun(WeatherErrorText.SUN_ON_TILTED_PLANE.of());
    }
  }

  void add(Row row) {
    columns.copy(row, data.row(row.line(), row.under(header).compactStamp(time)));
    if (beam >= 0) {
      data.set(Column.GLOBAL, row.measured(beam) + row.measured(diffuse));
    }
  }

  WeatherData build() {
    return columns.build(data);
  }
}
