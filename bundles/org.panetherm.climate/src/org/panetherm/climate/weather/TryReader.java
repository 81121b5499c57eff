package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The German test reference years. A value is the mean of the hour that ends at its stamp, in CET.
 * But the irradiance of the 2010 edition is in true solar time, whatever its header says.
 */
final class TryReader implements WeatherReader {
  private static final Pattern PLACE =
      Pattern.compile("Lage:\\s*(\\d+)\\D+(\\d+)\\D\\s*N\\D+(\\d+)\\D+(\\d+)\\D\\s*O");
  private static final Duration HALF_HOUR_BEFORE = Duration.ofMinutes(-30);

  @Override
  public String name() {
    return "TRY";
  }

  @Override
  public boolean recognises(List<String> head) {
    return header(head) >= 0;
  }

  private static int header(List<String> lines) {
    return Row.find(lines, line -> line.matches("\\s*(RG\\s+IS|RW\\s+HW)\\s+MM\\s+DD\\s+HH\\s.*"));
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = Row.of(lines, header(lines), Row.BLANKS);
    var data =
        new WeatherData.Builder(ZoneOffset.ofHours(1))
            .offsets(HALF_HOUR_BEFORE, HALF_HOUR_BEFORE)
            .typical();
    if (header.text(0).equals("RG")) {
      data.solarTime();
    }
    for (int i = 0; i < header.line(); i++) {
      Matcher place = PLACE.matcher(lines.get(i));
      if (place.find()) {
        data.site(Row.of(lines, i, Row.BLANKS).site(degrees(place, 1), degrees(place, 3)));
      }
    }
    int air = header.column("t");
    int direct = header.column("B");
    int diffuse = header.column("D");
    int sky = header.columnIfAny("A");
    int ground = header.columnIfAny("E");
    for (Row row : Row.from(lines, header.line(), Row.BLANKS)) {
      if (!row.text(0).startsWith("***")) {
        data.row(
                row.line(),
                row.under(header)
                    .stamp(WeatherData.PLAIN_YEAR, row.whole(2), row.whole(3), row.whole(4), 0))
            .set(Column.TEMPERATURE, row.measured(air))
            .set(Column.SKY_LONG_WAVE, row.measured(sky))
            .set(Column.GROUND_LONG_WAVE, -row.measured(ground))
            .set(Column.DIFFUSE, row.measured(diffuse))
            .set(Column.GLOBAL, row.measured(direct) + row.measured(diffuse));
      }
    }
    return data.build();
  }

  private static double degrees(Matcher place, int group) {
    return Double.parseDouble(place.group(group)) + Double.parseDouble(place.group(group + 1)) / 60;
  }
}
