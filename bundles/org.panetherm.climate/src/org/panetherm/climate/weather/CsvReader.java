package org.panetherm.climate.weather;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panetherm.climate.messages.WeatherErrorText;

/**
 * A plain table. The name of its time column says what a stamp means, and each stamp, or that name,
 * gives the time zone.
 */
final class CsvReader implements WeatherReader {
  private static final String ZONE = "(z|utc|gmt|(?:utc ?|gmt ?)?([+-]) ?(\\d\\d?)(?::?(\\d\\d))?)";
  private static final String CLOCK =
      "[t ]+(\\d\\d?):(\\d\\d)(?::([0-5]\\d)(?:\\.0+)?)? ?" + ZONE + "?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)" + CLOCK);
  private static final Pattern DAY_FIRST =
      Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})" + CLOCK);
  private static final Pattern HEADING = Pattern.compile("([^(\\[]*)(?:[(\\[](.*)[)\\]])?");

  /** How many half steps the middle of an interval lies after its stamp. */
  private static final Map<String, Integer> TIMES = Map.of("time", 0, "start", 1, "end", -1);

  private static final Map<String, Column> NAMES =
      Map.of(
          "global",
          Column.GLOBAL,
          "ghi",
          Column.GLOBAL,
          "diffuse",
          Column.DIFFUSE,
          "dhi",
          Column.DIFFUSE,
          "direct normal",
          Column.DIRECT_NORMAL,
          "dni",
          Column.DIRECT_NORMAL,
          "temperature",
          Column.TEMPERATURE,
          "long-wave sky",
          Column.SKY_LONG_WAVE,
          "long-wave ground",
          Column.GROUND_LONG_WAVE,
          "temp air",
          Column.TEMPERATURE);

  /** Such as "global (W/m²)", in lower case. */
  private record Heading(String name, String unit) {
    static Heading of(String cell) {
      Matcher parts =
          HEADING.matcher(cell.toLowerCase(Locale.ROOT).replace('\u2212', '-').replace('º', '°'));
      return parts.matches()
          ? new Heading(
              parts.group(1).replace('_', ' ').strip(),
              Objects.toString(parts.group(2), "").strip())
          : new Heading(cell, "");
    }
  }

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public boolean recognises(List<String> head) {
    return header(head).isPresent();
  }

  private static Optional<Row> header(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : ",;\t|".toCharArray()) {
        Row row = Row.of(lines, i, separator);
        List<String> names = row.cells().stream().map(cell -> Heading.of(cell).name).toList();
        if (names.stream().anyMatch(TIMES::containsKey)
            && names.stream().anyMatch(NAMES::containsKey)) {
          return Optional.of(row);
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public WeatherData read(List<String> lines) {
    Row header = header(lines).orElseThrow();
    List<Heading> headings = header.cells().stream().map(Heading::of).toList();
    int time = timeColumn(header, headings);
    ValueColumns columns = columns(header, headings);
    Matcher named = Pattern.compile(ZONE).matcher(headings.get(time).unit);
    Optional<ZoneOffset> usual =
        named.matches() ? Optional.of(zone(header, named, 1)) : Optional.empty();
    WeatherData.Builder data = null;
    ZoneOffset clock = null;
    LocalDateTime before = null;
    long step = 3600;
    for (Row row : Row.from(lines, header.line(), header.separator())) {
      OffsetDateTime stamp = stamp(row.under(header), time, usual);
      if (data == null) {
        clock = stamp.getOffset();
        if (!usual.orElse(clock).equals(clock)) {
          throw row.fault(WeatherErrorText.ZONES_DIFFER.of());
        }
        data = new WeatherData.Builder(clock);
      }
      LocalDateTime local = stamp.withOffsetSameInstant(clock).toLocalDateTime();
      step =
          before == null ? step : Math.min(step, Duration.between(before, local).abs().toSeconds());
      before = local;
      data.row(row.line(), local);
      columns.copy(row, data);
    }
    if (data == null) {
      throw header.fault(WeatherErrorText.NO_ROWS.of());
    }
    Duration toMiddle = Duration.ofSeconds(TIMES.get(headings.get(time).name) * step / 2);
    return columns.build(data.offsets(toMiddle, toMiddle));
  }

  /** A start and an end say the same of an interval. Any other two may not. */
  private static int timeColumn(Row header, List<Heading> headings) {
    List<String> names = headings.stream().map(Heading::name).toList();
    List<String> times = names.stream().filter(TIMES::containsKey).toList();
    if (times.size() > 1 && !times.stream().sorted().toList().equals(List.of("end", "start"))) {
      throw header.fault(WeatherErrorText.TIME_GIVEN_TWICE.of());
    }
    return names.indexOf(times.get(0));
  }

  private static ValueColumns columns(Row header, List<Heading> headings) {
    var columns = new ValueColumns();
    for (int i = 0; i < headings.size(); i++) {
      Column column = NAMES.get(headings.get(i).name);
      if (column == null) {
        continue;
      }
      boolean air = column == Column.TEMPERATURE;
      if (!headings.get(i).unit.matches(air ? "|(°|deg ?)?c" : "|w/m(²|\\^?2)")) {
        throw header.fault(WeatherErrorText.WRONG_UNIT.of(column.text(), air ? "°C" : "W/m²"));
      }
      if (columns.has(column)) {
        throw header.fault(WeatherErrorText.QUANTITY_GIVEN_TWICE.of(column.text()));
      }
      columns.with(column, i);
    }
    return columns;
  }

  private static OffsetDateTime stamp(Row row, int column, Optional<ZoneOffset> usual) {
    String text = row.text(column).toLowerCase(Locale.ROOT);
    boolean dayFirst = DAY_FIRST.matcher(text).matches();
    Matcher stamp = (dayFirst ? DAY_FIRST : YEAR_FIRST).matcher(text);
    if (!stamp.matches()) {
      if (row.cells().stream().anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains("w/m"))) {
        throw row.fault(WeatherErrorText.ROW_OF_UNITS.of());
      }
      throw row.notA(WeatherErrorText.INVALID_TIME, column);
    }
    ZoneOffset zone =
        stamp.group(7) != null
            ? zone(row, stamp, 7)
            : usual.orElseThrow(() -> row.fault(WeatherErrorText.ZONE_MISSING.of()));
    return localTime(row, stamp, dayFirst).atOffset(zone);
  }

  /** From a cell such as 21.06.2024 13:00 or 2024-06-21 13:00, for a format whose clock is UTC. */
  static LocalDateTime utcStamp(Row row, int column) {
    return stamp(row, column, Optional.of(ZoneOffset.UTC))
        .withOffsetSameInstant(ZoneOffset.UTC)
        .toLocalDateTime();
  }

  private static LocalDateTime localTime(Row row, Matcher stamp, boolean dayFirst) {
    return row.stamp(
            number(stamp, dayFirst ? 3 : 1),
            number(stamp, 2),
            number(stamp, dayFirst ? 1 : 3),
            number(stamp, 4),
            number(stamp, 5))
        .plusSeconds(number(stamp, 6));
  }

  private static ZoneOffset zone(Row row, Matcher found, int group) {
    int minutes = 60 * number(found, group + 2) + number(found, group + 3);
    if (minutes > 14 * 60 || number(found, group + 3) > 59) {
      throw row.fault(WeatherErrorText.NO_SUCH_ZONE.of(found.group(group)));
    }
    return ZoneOffset.ofTotalSeconds(("-".equals(found.group(group + 1)) ? -60 : 60) * minutes);
  }

  private static int number(Matcher found, int group) {
    return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
  }
}
