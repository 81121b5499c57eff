package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * EnergyPlus weather. A value is the mean of the interval that ends at its stamp, in local standard
 * time. But PVGIS writes the rows of its CSV, which are moments in UTC, whatever zone it states.
 */
final class EpwReader implements WeatherReader {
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
    return Row.withCell(lines, "LOCATION").filter(row -> row.text(0).equalsIgnoreCase("LOCATION"));
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row place = place(lines).orElseThrow();
    int periods = Row.find(lines, line -> line.matches("(?i)\\s*\"?DATA\\sPERIODS.*"));
    if (periods < 0) {
      throw new ClimateException(WeatherErrorText.DATA_PERIODS_MISSING.of());
    }
    Row period = Row.of(lines, periods, place.separator());
    int perHour = period.whole(2);
    if (perHour < 1 || 60 % perHour != 0) {
      throw period.notA(WeatherErrorText.INVALID_ROWS_IN_AN_HOUR, 2);
    }
    List<String> head = lines.subList(0, periods);
    int step = 60 / perHour;
    Optional<Duration> pvgis = pvgisOffset(place, head);
    Duration half = Duration.ofSeconds(-30L * step);
    var data =
        new WeatherData.Builder(pvgis.isPresent() ? ZoneOffset.UTC : place.zone(8))
            .site(place.site(place.number(6), place.number(7)))
            .offsets(pvgis.orElse(half), pvgis.isPresent() ? Duration.ZERO : half);
    boolean typical = pvgis.isPresent() || isNamedTypical(place, head);
    var thousands = new Thousands();
    Row before = null;
    boolean countsStarts = false;
    for (Row row : Row.from(lines, periods + 1, place.separator())) {
      if (before == null) {
        countsStarts = row.whole(4) == 0;
      } else if (row.whole(0) != before.whole(0)) {
        // Measured years follow each other at New Year; a typical one changes its year with the
        // month.
        typical |= row.whole(0) != before.whole(0) + 1 || row.whole(1) >= before.whole(1);
      }
      before = before == null ? row : row.under(before);
      LocalDateTime end = end(row, step, countsStarts);
      data.row(row.line(), pvgis.isPresent() ? end.minusHours(1) : end)
          .set(Column.TEMPERATURE, row.measured(6, NO_TEMPERATURE))
          .set(Column.SKY_LONG_WAVE, row.measured(12, NO_SUN))
          .set(Column.GLOBAL, row.measured(13, NO_SUN))
          .set(Column.DIRECT_NORMAL, row.measured(14, NO_SUN))
          .set(Column.DIFFUSE, row.measured(15, NO_SUN));
      for (int column = 13; column <= 15; column++) {
        thousands.inspect(row, column);
      }
    }
    thousands.refuseDoubt();
    WeatherData all = (typical ? data.typical() : data).build();
    if (all.step != 60L * step) {
      throw period.fault(WeatherErrorText.STEP_NOT_AS_STATED.of(perHour, all.step));
    }
    return all;
  }

  /**
   * Hour 1 runs from 0:00 to 1:00. An hourly file writes any minute; others count 15 to 60, 15 to
   * 0, or the starts from 0 to 45.
   */
  private static LocalDateTime end(Row row, int step, boolean countsStarts) {
    int hour = row.whole(3);
    int minute = row.whole(4);
    if (hour < 1 || hour > 24) {
      throw row.notA(WeatherErrorText.INVALID_HOUR, 3);
    }
    if (minute < 0 || minute > (step < 60 && countsStarts ? 59 : 60)) {
      throw row.notA(WeatherErrorText.INVALID_MINUTE, 4);
    }
    int end = step == 60 ? 60 : countsStarts ? minute + step : minute == 0 ? 60 : minute;
    return row.stamp(row.whole(0), row.whole(1), row.whole(2), hour - 1, 0).plusMinutes(end);
  }

  /** For a file of PVGIS: from the start of a row's hour to the moment of its irradiance. */
  private static Optional<Duration> pvgisOffset(Row place, List<String> head) {
    boolean withoutComment = place.text(4).equals("ECMWF/ERA") && place.text(1).equals("unknown");
    return PvgisReader.stated(head, PvgisReader.TIME_OFFSET)
        .map(hours -> Duration.ofSeconds(Math.round(3600 * (1 + hours.number(0)))))
        .or(() -> withoutComment ? Optional.of(Duration.ZERO) : Optional.empty());
  }

  private static boolean isNamedTypical(Row place, List<String> head) {
    return TypicalYears.areNamedIn(place.text(4))
        || !TypicalYears.areDeniedIn(place.text(4))
            && (TypicalYears.areNamedIn(place.text(1))
                || head.stream()
                    .anyMatch(
                        line ->
                            line.matches("(?i)\\W*COMMENTS.*") && TypicalYears.areNamedIn(line)));
  }
}
