package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.climate.weather.Samples.said;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.text.Text;

/**
 * Gaps, clocks and mistakes, on the example's fortnight around a leap day. Index 2 is the hour to
 * 1:00 on 20 February 2024.
 */
class PlainWeatherTest {
  private static final Site SITE = new Site(50, 9);
  private static final int NOON = 2 + 24 + 12;

  private final List<String> lines;

  PlainWeatherTest() throws IOException {
    lines = new ArrayList<>(Files.readAllLines(Path.of("../../examples/fortnight.csv")));
  }

  private Weather weather() {
    return Samples.weather(SITE, Samples.read(lines));
  }

  private ClimateSeries south() {
    return weather().on(Plane.vertical(Facing.S), 0.2);
  }

  private void blank(int from, int count) {
    for (int i = from; i < from + count; i++) {
      lines.set(i, lines.get(i).replaceFirst(",\\d+,\\d+,", ",-999,NA,"));
    }
  }

  @Test
  void valuesHoldAtTheMiddleOfTheirHour() {
    ClimateSeries series = south();
    assertEquals(LocalDate.of(2024, 2, 20), series.timeline().orElseThrow().firstDay());
    assertEquals(Duration.ofMinutes(30), series.time(0));
    assertEquals(Duration.ofDays(14).minusMinutes(30), series.time(series.size() - 1));
    assertEquals(Double.parseDouble(lines.get(3).split(",")[3]), series.outdoor(6));
  }

  @Test
  void otherWaysToWriteItGiveTheSame() {
    ClimateSeries expected = south();
    lines.replaceAll(
        line ->
            line.replace(',', ';')
                .replace('.', ',')
                .replaceFirst("^(\\d+)-(\\d+)-(\\d+)", "$3.$2.$1"));
    lines.set(2 + 23, lines.get(2 + 23).replace("21.02.2024 00:00", "20.02.2024 24:00"));
    lines.set(NOON, lines.get(NOON).replace("13:00", "14:00+02:00"));
    assertEquals(expected, south());
  }

  @Test
  void aMissingHourIsBridgedAndAMissingNightIsDark() {
    ClimateSeries whole = south();
    blank(2 + 21, 6);
    assertEquals(whole, south());
    blank(NOON, 1);
    int step = 6 * (NOON - 2);
    assertEquals(
        (whole.irradiance(step - 6) + whole.irradiance(step + 6)) / 2,
        south().irradiance(step),
        1e-9);
    assertTrue(weather().warningTexts().contains(WeatherRemarkText.GAPS_BRIDGED.of(1)));
  }

  @Test
  void aLongerGapIsLeftOutAndKeepsTheDates() {
    ClimateSeries whole = south();
    blank(NOON, 3);
    ClimateSeries series = south();
    int after = 6 * (NOON - 3) + 1;
    assertEquals(whole.size() - 23, series.size());
    assertEquals(
        List.of(0, after),
        IntStream.range(0, series.size()).filter(series::startsAnew).boxed().toList());
    assertEquals(whole.time(after + 23), series.time(after));
    assertEquals(whole.irradiance(after + 23), series.irradiance(after));
    assertEquals("3.8", said(WeatherRemarkText.HOURS_LEFT_OUT, weather().warningTexts()).get(0));
    lines.subList(NOON, NOON + 3).clear();
    assertEquals(series, south());
  }

  @Test
  void threeDecimalsInOtherValuesSettleTheDoubt() {
    lines.replaceAll(line -> line.replaceFirst(",(\\d+),(\\d+),", ",$1.000,$2.000,"));
    lines.set(2, lines.get(2).replaceFirst(",0.000,", ",1.020,"));
    assertEquals(1.02, Samples.read(lines).data().value(Column.GLOBAL, 0));
  }

  @Test
  void swappedColumnsAreRefused() {
    assertEquals(1, weather().warnings().size());
    lines.set(1, "end (UTC+1),diffuse,global,temperature");
    Text message = assertThrows(ClimateException.class, this::weather).text();
    assertTrue(message.has(WeatherErrorText.DIFFUSE_ABOVE_GLOBAL), message::english);
  }

  @Test
  void aDirectSunOfZeroBesideABrightSkyGetsAWarning() {
    IntStream.range(1, lines.size())
        .forEach(i -> lines.set(i, lines.get(i) + (i == 1 ? ",dni" : ",0")));
    assertEquals(
        "file", said(WeatherRemarkText.CONTRADICTORY_ROWS, weather().warningTexts()).get(0));
  }

  @Test
  void joulesPerSquareCentimetreGetAWarning() {
    Pattern irradiance = Pattern.compile("(?<=,)\\d+(?=,)");
    lines.replaceAll(
        line ->
            irradiance
                .matcher(line)
                .replaceAll(watts -> String.valueOf(Integer.parseInt(watts.group()) * 36 / 100)));
    assertEquals("file", said(WeatherRemarkText.DIM_SUN, weather().warningTexts()).get(0));
  }

  @Test
  void aWrongPlaceIsFoundOutByTheSun() {
    Text message =
        assertThrows(
                ClimateException.class,
                () -> Samples.weather(new Site(50, -60), Samples.read(lines)))
            .text();
    assertTrue(message.has(WeatherErrorText.LIGHT_AT_NIGHT), message::english);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2024-02-20 03:00,0,0 | 2024-02-20 03:00,x,0 | 5 | INVALID_NUMBER | x, 2
      2024-02-20 03:00,0,0 | 2024-02-20 03:00,0 | 5 | VALUES_MISCOUNTED | 3, 4, 2
      2024-02-20 03:00,0,0 | 2024-02-20 03:00,9999,0 | 5 | IMPOSSIBLE_VALUE | global irradiance, 9999.0, W/m²
      2024-02-20 03:00 | 2024-02-20 02:00 | 5 | ROWS_OUT_OF_ORDER | 2024-02-20T02:00
      2024-02-20 03:00 | 2024-02-20 03:10 | 6 | NO_FIXED_STEP | 3000
      2024-02-20 03:00 | 2024-02-30 03:00 | 5 | NO_SUCH_DAY | 30, 2, 2024
      2024-02-20 03:00 | 02/20/2024 03:00 | 5 | INVALID_TIME | 02/20/2024 03:00, 1
      end (UTC+1) | end | 3 | ZONE_MISSING | ''
      temperature (C) | temperature (F) | 2 | WRONG_UNIT | air temperature, °C
      2024-02-20 13:00,390 | 2024-02-20 13:00,1.020 | 15 | AMBIGUOUS_NUMBER | 1.020
      2024-02-20 01:00 | 2024-02-20 01:00Z | 3 | ZONES_DIFFER | ''
      temperature (C) | time | 2 | TIME_GIVEN_TWICE | ''
      2024-02-20 01:00,0,0 | ,W/m2,W/m2 | 3 | ROW_OF_UNITS | ''
      """)
  void aMistakeIsNamedWithItsLine(
      String piece, String replacement, String number, WeatherErrorText key, String arguments) {
    lines.replaceAll(line -> line.replace(piece, replacement));
    Text message = assertThrows(ClimateException.class, this::weather).text();
    assertEquals(number, said(WeatherErrorText.IN_LINE, message).get(0));
    assertEquals(arguments, String.join(", ", said(key, message)));
  }

  @Test
  void aFileWithoutTheGlobalIrradianceLacksTheSun() {
    lines.replaceAll(line -> line.replace("global", "other"));
    assertTrue(
        assertThrows(ClimateException.class, this::weather)
            .text()
            .has(WeatherErrorText.SUN_MISSING));
  }
}
