package org.panetherm.climate.weather;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.panetherm.climate.Site;
import org.panetherm.climate.sun.Sun;

/** Clear days at 47° N, 10° E, by the hour, to be written in any format. */
final class MadeUpDays {
  static final Site SITE = new Site(47, 10);

  /** The layouts: a head, and a row with its time in UTC, global, direct and diffuse. */
  enum Format {
    EPW(
        "LOCATION,Town,-,XXX,Made up,0,47,10,0,300\nCOMMENTS 1,\nDATA PERIODS,1,1",
        "%s,60,?,5,0,0,0,0,0,300,%d,%d,%d",
        "uuuu,M,d,",
        30),
    TMY3(
        "0,Town,NA,0,47,10,300\n\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),DNI (W/m^2)),DHI (W/m^2),Dry-bulb (C)",
        "%s,%d,%d,%d,5",
        "MM/dd/uuuu,HH:mm",
        30),
    NSRDB(
        "Source,Latitude,Longitude,Time Zone,Local Time Zone\nNSRDB,47,10,0,1\nYear,Month,Day,Hour,Minute,GHI,DNI,DHI,Temperature",
        "%s,%d,%d,%d,5",
        "uuuu,M,d,H,m",
        0),
    PVGIS(
        "Latitude (decimal degrees): 47\nLongitude (decimal degrees): 10\ntime(UTC),G(h),Gb(n),Gd(h),T2m",
        "%s,%d,%d,%d,5",
        "uuuuMMdd:HHmm",
        0),
    JSON(
        "{\"inputs\": {\"location\": {\"latitude\": 47, \"longitude\": 10}},\n\"outputs\":\n{\"tmy_hourly\": [",
        "{\"time(UTC)\": \"%s\", \"G(h)\": %d, \"Gb(n)\": %d, \"Gd(h)\": %d, \"T2m\": 5},",
        "uuuuMMdd:HHmm",
        0),
    CSV("\n\nend (UTC),global,dni,diffuse,temperature", "%s,%d,%d,%d,5", "uuuu-MM-dd HH:mm", 30),
    SWISS(
        "\n\nreference_timestamp;gre000h0;ods000h0;tre200h0",
        "%s;%d;%4$d;5",
        "dd.MM.uuuu HH:mm",
        30);

    private final String head;
    private final String row;
    private final DateTimeFormatter time;
    private final int minutesToStamp;

    Format(String head, String row, String time, int minutesToStamp) {
      this.head = head;
      this.row = row;
      this.time = DateTimeFormatter.ofPattern(time, Locale.ROOT);
      this.minutesToStamp = minutesToStamp;
    }

    private String stamp(LocalDateTime middle) {
      return this == EPW
          ? time.format(middle) + (middle.getHour() + 1)
          : time.format(middle.plusMinutes(minutesToStamp));
    }
  }

  /** By hour: global, direct and diffuse. */
  final int[][] light;

  private final LocalDateTime start;

  MadeUpDays(int month, int day, int days) {
    start = LocalDateTime.of(2021, month, day, 0, 30);
    light = new int[24 * days][];
    for (int hour = 0; hour < light.length; hour++) {
      Sun sun = Sun.at(SITE, start.plusHours(hour).toEpochSecond(ZoneOffset.UTC));
      double up = Math.max(0, Math.sin(Math.toRadians(sun.elevation())));
      double direct = up == 0 ? 0 : 1353 * Math.pow(0.7, Math.pow(up, -0.678));
      double diffuse = 110 * Math.pow(up, 0.8);
      light[hour] = new int[] {(int) (direct * up + diffuse), (int) direct, (int) diffuse};
    }
  }

  /** Each head has three lines. */
  static int lineOf(int hour) {
    return hour + 4;
  }

  List<String> lines(Format format) {
    return lines(format, 0);
  }

  /** With stamps that are so many hours too late. */
  List<String> lines(Format format, int hoursLate) {
    List<String> lines = new ArrayList<>(format.head.lines().toList());
    for (int hour = 0; hour < light.length; hour++) {
      int[] row = light[hour];
      lines.add(
          format.row.formatted(
              format.stamp(start.plusHours(hour + hoursLate)), row[0], row[1], row[2]));
    }
    if (format == Format.JSON) {
      lines.add(lines.remove(lines.size() - 1).replace("},", "}]}}"));
    }
    return lines;
  }

  Weather weather(Format format) {
    return Samples.weather(SITE, Samples.read(lines(format)));
  }
}
