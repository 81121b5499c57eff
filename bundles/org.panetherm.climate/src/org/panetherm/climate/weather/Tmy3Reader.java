package org.panetherm.climate.weather;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * NREL's typical years. A value is the mean of the hour that ends at its stamp, in local standard
 * time.
 */
final class Tmy3Reader implements WeatherReader {
  private static final Pattern STAMP =
      Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{2,4}) (\\d\\d?):(\\d\\d)(:00)?");
  private static final Duration HALF_HOUR_BEFORE = Duration.ofMinutes(-30);

  @Override
  public String name() {
    return "TMY3";
  }

  @Override
  public boolean recognises(List<String> head) {
    return header(head).isPresent();
  }

  private static Optional<Row> header(List<String> lines) {
    return Row.withCell(lines, "Date (MM/DD/YYYY)").filter(row -> row.line() > 1);
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = header(lines).orElseThrow();
    Row place = header.above(lines);
    var columns =
        new ValueColumns()
            .with(Column.GLOBAL, header.column("GHI (W/m^2)"))
            .with(Column.DIRECT_NORMAL, header.column("DNI (W/m^2)"))
            .with(Column.DIFFUSE, header.column("DHI (W/m^2)"))
            .with(Column.TEMPERATURE, header.column("Dry-bulb (C)"));
    var data =
        new WeatherData.Builder(place.zone(3))
            .site(place.site(place.number(4), place.number(5)))
            .offsets(HALF_HOUR_BEFORE, HALF_HOUR_BEFORE)
            .typical();
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      Matcher stamp = STAMP.matcher(row.under(header).text(0) + " " + row.text(1));
      if (!stamp.matches()) {
        throw row.fault(WeatherErrorText.INVALID_TMY_TIME.of());
      }
      IntUnaryOperator part = group -> Integer.parseInt(stamp.group(group));
      data.row(
          row.line(),
          row.stamp(
              part.applyAsInt(3),
              part.applyAsInt(1),
              part.applyAsInt(2),
              part.applyAsInt(4),
              part.applyAsInt(5)));
      columns.copy(row, data);
    }
    return columns.build(data);
  }
}
