package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * The ten-minute observations of the Deutscher Wetterdienst, of the sun or of the air. The sun is
 * the sum of the ten minutes before the stamp. Stamps are in UTC, but in CET before the year 2000.
 */
final class DwdReader implements WeatherReader {
  private static final String TIME = "MESS_DATUM";

  /** From J/cm² in ten minutes to W/m². */
  private static final double TO_IRRADIANCE = 1e4 / 600;

  @Override
  public String name() {
    return "DWD 10 minutes";
  }

  @Override
  public boolean recognises(List<String> head) {
    return Row.withCell(head, TIME).isPresent() && !new DwdHourlyReader().recognises(head);
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = Row.withCell(lines, TIME).orElseThrow().inCapitals();
    int time = header.column(TIME);
    int air = header.columnIfAny("TT_10");
    int global = header.columnIfAny("GS_10");
    int diffuse = header.columnIfAny("DS_10");
    int sky = header.columnIfAny("LS_10");
    if (air < 0 && global < 0) {
      throw header.fault(WeatherErrorText.DWD_COLUMNS_MISSING.of());
    }
    var data =
        new WeatherData.Builder(ZoneOffset.UTC).offsets(Duration.ofMinutes(-5), Duration.ZERO);
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      LocalDateTime stamp = row.under(header).compactStamp(time);
      data.row(row.line(), stamp.getYear() < 2000 ? stamp.minusHours(1) : stamp)
          .set(Column.TEMPERATURE, row.measured(air))
          .set(Column.SKY_LONG_WAVE, TO_IRRADIANCE * row.measured(sky))
          .set(Column.GLOBAL, TO_IRRADIANCE * row.measured(global))
          .set(Column.DIFFUSE, TO_IRRADIANCE * row.measured(diffuse));
    }
    return data.build();
  }
}
