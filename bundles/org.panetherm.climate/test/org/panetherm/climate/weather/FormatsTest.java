package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.climate.weather.Samples.said;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.Facing;
import org.panetherm.climate.clearsky.RecordedAir;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.sun.Sky;
import org.panetherm.climate.sun.Sun;
import org.panetherm.climate.weather.MadeUpDays.Format;
import org.panetherm.climate.weather.WeatherSources.Named;

/** What formats leave out or leave unsaid: the parts of the sun, and the kind of year. */
class FormatsTest {
  private final MadeUpDays days = new MadeUpDays(3, 31, 2);

  private static Weather weather(List<String> lines) {
    return Samples.weather(MadeUpDays.SITE, Samples.read(lines));
  }

  /** From pvlib's test_erbs, with the light above the atmosphere that its clearness implies. */
  @ParameterizedTest
  @CsvSource({
    "50, 5, 1414, 96.7, 41.6",
    "1000, 80, 1414, 794.2, 217.9",
    "1000, 80, 1321.8, 842.0, 170.8"
  })
  void theSplitMeetsPvlib(
      double global, double elevation, double above, double direct, double diffuse) {
    SunPath path = SunPath.of(new Sun(elevation, 180, 0, above), MadeUpDays.SITE, 3600);
    Sky sky = new Irradiances(global, Double.NaN, Double.NaN).sky(path);
    assertEquals(direct, sky.direct(), 0.1);
    assertEquals(diffuse, sky.diffuse(), 0.1);
  }

  /** A diffuse of -1 stands for a copy of the global one. */
  @ParameterizedTest
  @CsvSource({"9999, 9999", "0, 0", "0, 9999", "0, -1"})
  void anEpwWithTheGlobalAloneIsSplitAndSaysSo(int direct, int diffuse) {
    double whole = days.weather(Format.EPW).on(Plane.vertical(Facing.S), 0.2).irradiance(66);
    for (int[] row : days.light) {
      row[1] = direct;
      row[2] = diffuse < 0 ? row[0] : diffuse;
    }
    Weather weather = days.weather(Format.EPW);
    assertEquals("file", said(WeatherRemarkText.GLOBAL_IS_SPLIT, weather.warningTexts()).get(0));
    // At noon the model misses this clear sky by a few per cent; without a beam, a third is lost.
    assertEquals(whole, weather.on(Plane.vertical(Facing.S), 0.2).irradiance(66), 0.05 * whole);
  }

  @ParameterizedTest
  @CsvSource({
    "Made up, Made up, false", "Made up, ISD-TMYx, true", "Made up, IWEC2, true",
        "Made up, BBSR, true",
    "Made up, MN7, true", "Made up, DRY, true", "Town, Town_TRY2035, true", "Town, COVENTRY, false",
    "'COMMENTS 1,', 'COMMENTS 1,Meteonorm 8', true",
        "'COMMENTS 1,', 'COMMENTS 1,DRY BULB of a dry year', false"
  })
  void aTypicalYearIsKnownByItsHeader(String piece, String replacement, boolean typical) {
    List<String> lines = days.lines(Format.EPW);
    lines.replaceAll(line -> line.replace(piece, replacement));
    assertEquals(typical, weather(lines).isTypical());
  }

  @ParameterizedTest
  @CsvSource({
    "town_TRY2035.csv, true",
    "tmy-2020.csv, true",
    "try.csv, false",
    "country2020.csv, false"
  })
  void aTypicalYearIsKnownByItsName(String name, boolean typical) {
    var file = new Named(name, "CSV", Samples.read(days.lines(Format.CSV)).data());
    assertEquals(typical, Samples.weather(MadeUpDays.SITE, file).coverage().typical());
  }

  @ParameterizedTest
  @EnumSource
  void monthsOfDifferentYearsMakeATypicalOne(Format format) {
    for (String year : List.of("2009", "2023")) {
      List<String> lines = days.lines(format);
      for (int i = MadeUpDays.lineOf(24) - 1; i < lines.size(); i++) {
        lines.set(i, lines.get(i).replace("2021", year));
      }
      assertTrue(weather(lines).isTypical());
      assertEquals(2, weather(lines).coverage().days(), 0.05);
    }
  }

  @Test
  void aYearIsShortWithoutAMonthAndMayLackItsPeakWithoutTenDays() {
    List<String> lines = new MadeUpDays(1, 1, 365).lines(Format.CSV);
    Coverage whole = weather(lines).coverage();
    assertFalse(whole.isShort() || whole.mayLackPeak());
    Coverage air =
        new RecordedAir("a", Samples.read(lines).data(), MadeUpDays.SITE).coverage().orElseThrow();
    assertEquals(365, air.days(), 1e-6);
    assertTrue(air.isShortOfExtremes());
    lines.removeIf(line -> line.startsWith("2021-03-1"));
    assertTrue(weather(lines).coverage().mayLackPeak());
    lines.removeIf(line -> line.startsWith("2021-03"));
    assertEquals(Set.of(Month.MARCH), weather(lines).coverage().missingMonths());
    assertTrue(weather(lines).coverage().isShort());
  }

  @Test
  void anHourlySeriesOfPvgisMustBeHorizontal() {
    List<String> lines = days.lines(Format.JSON);
    lines.replaceAll(
        line ->
            line.replace("tmy_hourly", "hourly")
                .replace("time(UTC)", "time")
                .replace("G(h)", "G(i)")
                .replace("Gb(n)", "P")
                .replace("Gd(h)", "Int"));
    String head =
        lines
            .get(0)
            .replace("}},", "}, \"mounting_system\": {\"fixed\": {\"slope\": {\"value\": 0}}}},");
    lines.set(0, head);
    assertFalse(weather(lines).isTypical());
    assertEquals(days.light[11][0], Samples.read(lines).data().value(Column.GLOBAL, 11));
    lines.set(0, head.replace("fixed", "inclined_axis"));
    assertTrue(
        assertThrows(ClimateException.class, () -> weather(lines))
            .text()
            .has(WeatherErrorText.SUN_ON_TILTED_PLANE));
  }

  /** 180 J/cm² in an hour are 500 W/m². */
  @Test
  void theHourlyFilesOfTheDwdGoTogether() {
    List<String> sun = new ArrayList<>(List.of("MESS_DATUM;FD_LBERG;FG_LBERG;MESS_DATUM_WOZ"));
    List<String> air = new ArrayList<>(List.of("MESS_DATUM;TT_TU"));
    for (int hour = 0; hour < 48; hour++) {
      String stamp = "202106%d%02d".formatted(20 + hour / 24, hour % 24);
      int global = Math.abs(hour % 24 - 12.5) < 4 ? 180 : 0;
      sun.add("%s:21;%d;%d;%1$s:00".formatted(stamp, global / 2, global));
      air.add(stamp + ";" + hour);
    }
    Weather weather = Samples.weather(MadeUpDays.SITE, Samples.read(sun), Samples.read(air));
    assertEquals(500, weather.skies().rows[12].global(), 1e-9);
    assertEquals(
        -7.5,
        Math.toDegrees(
            Math.asin(-weather.skies().rows[12].east() / Math.cos(Math.toRadians(23.44)))),
        0.1);
    // On this sundial 11:30 is 10:51.5 UTC: 40 minutes for the longitude, less 1.5 for the date.
    var series = weather.on(Plane.vertical(Facing.S), 0.2);
    int step = (int) (Math.floorMod(690 - series.time(0).toMinutes(), 1440L) / 10);
    assertEquals(10 + 51.5 / 60, series.outdoor(step), 0.01);
  }
}
