package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * The hourly observations of the Deutscher Wetterdienst, of the sun or of the air. The sun is the
 * sum of an hour of true solar time, which ends at MESS_DATUM_WOZ. The air holds at its stamp, in
 * UTC.
 */
final class DwdHourlyReader implements WeatherReader {
  private static final String GLOBAL = "FG_LBERG";
  private static final String AIR = "TT_TU";

  /** From J/cm² in an hour to W/m². */
  private static final double TO_IRRADIANCE = 1e4 / 3600;

  @Override
  public String name() {
    return "DWD hourly";
  }

  @Override
  public boolean recognises(List<String> head) {
    return header(head).isPresent();
  }

  private static Optional<Row> header(List<String> lines) {
    return Row.withCell(lines, "MESS_DATUM")
        .filter(row -> row.inCapitals().cells().stream().anyMatch(List.of(GLOBAL, AIR)::contains));
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = header(lines).orElseThrow();
    Iterable<Row> rows = Row.from(lines, header.line(), header.separator());
    return header.columnIfAny(GLOBAL) < 0 ? air(header, rows) : sun(header, rows);
  }

  private static WeatherData air(Row header, Iterable<Row> rows) {
    int time = header.column("MESS_DATUM");
    int air = header.column(AIR);
    var data = new WeatherData.Builder(ZoneOffset.UTC);
    for (Row row : rows) {
      data.row(row.line(), row.under(header).compactHour(time))
          .set(Column.TEMPERATURE, row.measured(air));
    }
    return data.build();
  }

  private static WeatherData sun(Row header, Iterable<Row> rows) {
    int utc = header.column("MESS_DATUM");
    int solar = header.column("MESS_DATUM_WOZ");
    int global = header.column(GLOBAL);
    int diffuse = header.columnIfAny("FD_LBERG");
    int sky = header.columnIfAny("ATMO_LBERG");
    Duration half = Duration.ofMinutes(-30);
    // The long waves are placed by this clock, which is the nearest to a German sundial.
    var data = new WeatherData.Builder(ZoneOffset.ofHours(1)).offsets(half, half).solarTime();
    for (Row row : rows) {
      if (Duration.between(row.under(header).compactStamp(utc), row.compactStamp(solar))
              .abs()
              .toHours()
          >= 2) {
        throw row.fault(WeatherErrorText.DWD_TIMES_DIFFER.of());
      }
      data.row(row.line(), row.compactStamp(solar))
          .set(Column.GLOBAL, TO_IRRADIANCE * row.measured(global))
          .set(Column.DIFFUSE, TO_IRRADIANCE * row.measured(diffuse))
          .set(Column.SKY_LONG_WAVE, TO_IRRADIANCE * row.measured(sky));
    }
    return data.build();
  }
}
