package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * The open station data of MeteoSwiss, by the hour or by ten minutes. A value is the mean of the
 * interval that ends at its stamp, in UTC; only the ten-minute air holds at the stamp.
 */
final class MeteoSwissReader implements WeatherReader {
  private static final String TIME = "reference_timestamp";

  @Override
  public String name() {
    return "MeteoSwiss";
  }

  @Override
  public boolean recognises(List<String> head) {
    return Row.withCell(head, TIME).isPresent();
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = Row.withCell(lines, TIME).orElseThrow();
    boolean hourly = header.columnIfAny("gre000h0", "tre200h0") >= 0;
    if (!hourly && header.columnIfAny("gre000z0", "tre200s0") < 0) {
      throw header.fault(WeatherErrorText.METEOSWISS_COLUMNS_MISSING.of());
    }
    String mean = hourly ? "h0" : "z0";
    var columns =
        new ValueColumns()
            .with(Column.GLOBAL, header.columnIfAny("gre000" + mean))
            .with(Column.DIFFUSE, header.columnIfAny("ods000" + mean))
            .with(Column.SKY_LONG_WAVE, header.columnIfAny("oli000" + mean))
            .with(Column.GROUND_LONG_WAVE, header.columnIfAny("olo000" + mean))
            .with(Column.TEMPERATURE, header.columnIfAny(hourly ? "tre200h0" : "tre200s0"));
    Duration half = Duration.ofMinutes(hourly ? -30 : -5);
    var data = new WeatherData.Builder(ZoneOffset.UTC).offsets(half, hourly ? half : Duration.ZERO);
    int time = header.column(TIME);
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      columns.copy(row, data.row(row.line(), CsvReader.utcStamp(row.under(header), time)));
    }
    return columns.build(data);
  }
}
