package org.panetherm.climate.weather;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panetherm.climate.ClimateException;

/**
 * EnergyPlus weather. A value is the mean of the interval that ends at its stamp, in local standard
 * time.
 */
final class EpwReader implements WeatherReader {
  private static final Pattern TYPICAL = Pattern.compile("(?i)TMY|IWEC|CWEC|SWERA|\\bTRY|\\bRMY");
  private static final double NO_TEMPERATURE = 99.9;
  private static final double NO_SUN = 9999;

  @Override
  public String name() {
    return "EPW";
  }

  @Override
  public boolean recognises(List<String> head) {
    return place(head).isPresent();
  }

  private static Optional<Row> place(List<String> lines) {
    return Row.withCell(lines, "LOCATION").filter(row -> row.text(0).equals("LOCATION"));
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row place = place(lines).orElseThrow();
    int periods = Row.find(lines, line -> line.matches("\"?DATA\\sPERIODS.*"));
    if (periods < 0) {
      throw new ClimateException("Its header lacks the line DATA PERIODS.");
    }
    Row period = Row.of(lines, periods, place.separator());
    int perHour = period.whole(2);
    if (perHour < 1 || 60 % perHour != 0) {
      throw period.notA("number of rows in an hour", 2);
    }
    Duration half = Duration.ofSeconds(-1800 / perHour);
    var data =
        new WeatherData.Builder(place.zone(8))
            .site(place.site(place.number(6), place.number(7)))
            .offsets(half, half);
    boolean typical = TYPICAL.matcher(place.text(4)).find();
    Row before = null;
    for (Row row : Row.from(lines, periods + 1, place.separator())) {
      if (before != null && row.whole(0) != before.whole(0)) {
        // Measured years follow each other at New Year; a typical one changes its year with the
        // month.
        typical |= row.whole(0) != before.whole(0) + 1 || row.whole(1) >= before.whole(1);
      }
      before = before == null ? row : row.under(before);
      // Hour 1 runs from 0:00 to 1:00. An hourly file writes its minute as 0 or as 60.
      int minute = perHour == 1 || row.whole(4) == 0 ? 60 : row.whole(4);
      if (row.whole(3) < 1) {
        throw row.notA("valid hour, from 1 to 24", 3);
      }
      int year = row.whole(1) == 2 && row.whole(2) == 29 && typical ? 2004 : row.whole(0);
      data.row(
              row.line(),
              row.stamp(
                  year, row.whole(1), row.whole(2), row.whole(3) - 1 + minute / 60, minute % 60))
          .set(Column.TEMPERATURE, row.measured(6, NO_TEMPERATURE))
          .set(Column.SKY_LONG_WAVE, row.measured(12, NO_SUN))
          .set(Column.GLOBAL, row.measured(13, NO_SUN))
          .set(Column.DIRECT_NORMAL, row.measured(14, NO_SUN))
          .set(Column.DIFFUSE, row.measured(15, NO_SUN));
    }
    return (typical ? data.typical() : data).build();
  }
}
