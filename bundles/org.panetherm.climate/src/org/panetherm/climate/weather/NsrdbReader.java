package org.panetherm.climate.weather;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * The CSV of NREL's National Solar Radiation Database (PSM), which the System Advisor Model writes
 * too. A value holds at its stamp, in the file's 'Time Zone'; without minutes, it is the mean of
 * the hour that starts there.
 */
final class NsrdbReader implements WeatherReader {

  @Override
  public String name() {
    return "NSRDB";
  }

  @Override
  public boolean recognises(List<String> head) {
    return labels(head).isPresent() && header(head).isPresent();
  }

  private static Optional<Row> labels(List<String> lines) {
    return Row.withCell(lines, "Time Zone")
        .filter(row -> row.inCapitals().cells().contains("LATITUDE"));
  }

  private static Optional<Row> header(List<String> lines) {
    return Row.withCell(lines, "Year");
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row labels = labels(lines).orElseThrow();
    Row header = header(lines).orElseThrow();
    Row place = header.above(lines);
    for (String quantity : List.of("GHI", "DNI", "DHI", "Temperature")) {
      int unit = labels.columnIfAny(quantity + " Units");
      if (unit >= 0
          && unit < place.cells().size()
          && !place.text(unit).matches("(?i)|-|w/m\\^?[2²]|°?c|celsius")) {
        throw place.notA(WeatherErrorText.INVALID_UNIT, unit);
      }
    }
    var data =
        new WeatherData.Builder(place.zone(labels.column("Time Zone")))
            .site(
                place.site(
                    place.number(labels.column("Latitude")),
                    place.number(labels.column("Longitude"))));
    if (TypicalYears.areNamedIn(place.text(0))) {
      data.typical();
    }
    int year = header.column("Year");
    int month = header.column("Month");
    int day = header.column("Day");
    int hour = header.column("Hour");
    int minute = header.columnIfAny("Minute");
    if (minute < 0) {
      data.offsets(Duration.ofMinutes(30), Duration.ofMinutes(30));
    }
    var columns =
        new ValueColumns()
            .with(Column.GLOBAL, header.columnIfAny("GHI"))
            .with(Column.DIRECT_NORMAL, header.columnIfAny("DNI"))
            .with(Column.DIFFUSE, header.columnIfAny("DHI"))
            .with(Column.TEMPERATURE, header.columnIfAny("Temperature", "Tdry"));
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      data.row(
          row.under(header).line(),
          row.stamp(
              row.whole(year),
              row.whole(month),
              row.whole(day),
              row.whole(hour),
              minute < 0 ? 0 : row.whole(minute)));
      columns.copy(row, data);
    }
    return columns.build(data);
  }
}
