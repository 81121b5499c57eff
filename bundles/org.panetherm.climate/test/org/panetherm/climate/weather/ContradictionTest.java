package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.climate.messages.WeatherRemarkText.CONTRADICTORY_ROWS;
import static org.panetherm.climate.weather.Samples.said;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.MadeUpDays.Format;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Files that contradict themselves, in each format. The sound twin gives the expected value. */
class ContradictionTest {
  private final MadeUpDays days = new MadeUpDays(3, 19, 2);

  private static double east(Weather weather, int hour) {
    return weather.on(Plane.vertical(Facing.E), 0.2).irradiance(6 * hour);
  }

  private static Text refusal(List<String> lines) {
    return assertThrows(
            ClimateException.class, () -> Samples.weather(MadeUpDays.SITE, Samples.read(lines)))
        .text();
  }

  private static void assertNames(Key key, int hour, Weather weather) {
    assertEquals(
        List.of("file", "" + MadeUpDays.lineOf(hour), "1"), said(key, weather.warningTexts()));
  }

  @ParameterizedTest
  @EnumSource
  void aSoundFileIsOnlyShort(Format format) {
    Weather weather = days.weather(format);
    assertEquals(1, weather.warnings().size(), weather.warnings().toString());
    assertFalse(weather.coverage().mayLackPeak());
    // The beam that follows from whole W/m² is good to 1 % under this sun of 20°.
    assertEquals(east(days.weather(Format.CSV), 7), east(weather, 7), 7);
  }

  /** Hour 5 is sunrise. The rest is rounding, and the beam is rebuilt from two whole numbers. */
  @ParameterizedTest
  @CsvSource({
    "5, 1, 1900",
    "5, 1, 400",
    "6, 1, 800",
    "8, 1, 1050",
    "8, 1, 0",
    "8, 1, 500",
    "8, 0, 0",
    "8, 0, 1500",
    "8, 2, 0",
    "12, 2, 0",
    "8, 2, 620",
    "8, 2, 1500"
  })
  void theOtherTwoValuesReplaceAWrongOne(int hour, int column, int value) {
    double sound = east(days.weather(Format.CSV), hour);
    days.light[hour][column] = value;
    for (Format format :
        List.of(Format.EPW, Format.TMY3, Format.NSRDB, Format.PVGIS, Format.JSON, Format.CSV)) {
      Weather weather = days.weather(format);
      assertEquals(sound, east(weather, hour), 7, format.name());
      assertNames(CONTRADICTORY_ROWS, hour, weather);
      assertTrue(weather.coverage().mayLackPeak());
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 0, 400", "8, 0, 0", "8, 2, 620"})
  void ofTwoValuesNeitherIsTrusted(int hour, int column, int value) {
    days.light[hour][column] = value;
    Weather weather = days.weather(Format.SWISS);
    assertEquals(
        (east(weather, hour - 1) + east(weather, hour + 1)) / 2, east(weather, hour), 1e-9);
    assertNames(CONTRADICTORY_ROWS, hour, weather);
  }

  @ParameterizedTest
  @EnumSource
  void zerosUnderAHighSunMayHideThePeak(Format format) {
    days.light[9] = new int[] {0, 0, 0};
    Weather weather = days.weather(format);
    assertEquals(0, east(weather, 9), 1e-9);
    assertNames(WeatherRemarkText.DARK_BY_DAY, 9, weather);
    assertTrue(weather.coverage().mayLackPeak());
  }

  @Test
  void aDiffuseOfZeroWithoutABeamIsNotGiven() {
    for (int[] row : days.light) {
      row[2] = 0;
    }
    double east = east(days.weather(Format.SWISS), 8);
    for (int[] row : days.light) {
      row[1] = 0;
    }
    assertEquals(east(days.weather(Format.EPW), 8), east, 1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void aLoneLightAtNightIsDark(Format format) {
    ClimateSeries sound = days.weather(format).on(Plane.vertical(Facing.E), 0.2);
    days.light[2] = new int[] {600, 700, 200};
    assertEquals(sound, days.weather(format).on(Plane.vertical(Facing.E), 0.2));
    assertNames(WeatherRemarkText.LIT_AT_NIGHT, 2, days.weather(format));
  }

  @ParameterizedTest
  @EnumSource
  void aWrongTimeZoneShowsInTwoDays(Format format) {
    for (int hours : new int[] {-6, -2, -1, 1, 2, 12}) {
      List<String> lines = days.lines(format, hours);
      if (format == Format.SWISS && Math.abs(hours) == 1) {
        Weather weather = Samples.weather(MadeUpDays.SITE, Samples.read(lines));
        Key off = hours > 0 ? WeatherRemarkText.LIGHT_IS_LATE : WeatherRemarkText.LIGHT_IS_EARLY;
        assertTrue(Integer.parseInt(said(off, weather.warningTexts()).get(2)) > 0);
        assertTrue(weather.coverage().mayLackPeak());
      } else {
        Text refusal = refusal(lines);
        Key off =
            refusal.has(WeatherErrorText.CLOCK_IS_OFF)
                ? WeatherErrorText.CLOCK_IS_OFF
                : WeatherErrorText.LIGHT_AT_NIGHT;
        assertTrue(Integer.parseInt(said(off, refusal).get(3)) > 0);
      }
    }
  }

  @Test
  void aBeamThatIsAlwaysALittleLowGetsAWarning() {
    for (int[] row : days.light) {
      row[1] = row[1] * 9 / 10;
    }
    Weather weather = days.weather(Format.EPW);
    assertEquals(
        "file", said(WeatherRemarkText.CONTRADICTORY_LIGHT, weather.warningTexts()).get(0));
    assertTrue(weather.coverage().mayLackPeak());
  }

  /** Each replaces the stamp of the row for 28 February 2021, 12:00 to 13:00. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EPW | 2021,2,28,13 | 2021,2,29,13 | NO_SUCH_DAY | 29
      EPW | 2021,2,28,13 | 2021,4,31,13 | NO_SUCH_DAY | 31
      EPW | 2021,2,28,13 | 2021,2,28,25 | INVALID_HOUR | 25
      EPW | 2021,2,28,13,60 | 2021,2,28,13,75 | INVALID_MINUTE | 75
      TMY3 | 02/28/2021,13 | 02/29/2021,13 | NO_SUCH_DAY | 29
      TMY3 | 02/28/2021,13 | 02/28/2021,25 | NO_SUCH_TIME | 25:00
      NSRDB | 2021,2,28,12 | 2021,2,29,12 | NO_SUCH_DAY | 29
      NSRDB | 2021,2,28,12 | 2021,2,28,24 | NO_SUCH_TIME | 24:30
      PVGIS | 20210228:12 | 20210229:12 | NO_SUCH_DAY | 29
      JSON | 20210228:12 | 20210431:12 | NO_SUCH_DAY | 31
      CSV | 2021-02-28 13 | 2021-13-28 13 | NO_SUCH_DAY | 13
      CSV | 2021-02-28 13:00 | 2021-02-28 12:59:60 | INVALID_TIME | 2021-02-28 12:59:60
      SWISS | 28.02.2021 13 | 29.02.2021 13 | NO_SUCH_DAY | 29
      """)
  void aDateThatTheCalendarLacksIsRefused(
      Format format, String stamp, String wrong, WeatherErrorText key, String argument) {
    List<String> lines = new MadeUpDays(2, 28, 2).lines(format);
    lines.replaceAll(line -> line.replace(stamp, wrong).replace("Made up", "TMYx"));
    Text message = refusal(lines);
    assertEquals("" + MadeUpDays.lineOf(12), said(WeatherErrorText.IN_LINE, message).get(0));
    assertTrue(said(key, message).contains(argument), message::english);
  }

  @Test
  void aTestReferenceYearHasNoLeapDay() {
    assertEquals(
        Row.fault(2, WeatherErrorText.NO_SUCH_DAY.of(29, 2, 2001)).text(),
        refusal(List.of("RW HW MM DD HH t B D", "1 1 2 29 1 5 0 0")));
  }

  @Test
  void anEpwMustKeepTheStepThatItStates() {
    List<String> lines = days.lines(Format.EPW);
    lines.set(2, "DATA PERIODS,1,4");
    assertEquals(
        Row.fault(3, WeatherErrorText.STEP_NOT_AS_STATED.of(4, 3600)).text(), refusal(lines));
  }

  /** The first and the last row have a neighbour on one side only. */
  @ParameterizedTest
  @CsvSource({"12, -60", "12, 30", "0, -60", "1, -60", "47, -60"})
  void aSpikeOfTheAirIsNamedWithItsLine(int hour, int air) {
    List<String> lines = days.lines(Format.CSV);
    int line = MadeUpDays.lineOf(hour);
    lines.set(line - 1, lines.get(line - 1).replaceFirst("5$", "" + air));
    assertEquals(
        List.of("file", "15", "" + line, "1"),
        said(
            WeatherRemarkText.AIR_SPIKE,
            Samples.weather(MadeUpDays.SITE, Samples.read(lines)).warningTexts()));
  }

  @Test
  void aFrontIsNoSpike() {
    List<String> lines = days.lines(Format.CSV);
    lines.subList(20, lines.size()).replaceAll(line -> line.replaceFirst("5$", "-15"));
    assertEquals(List.of(), Samples.read(lines).data().airWarnings("file"));
  }

  @Test
  void aGlobalOfZerosFollowsFromThePartsOrIsNamedAsTheFault() {
    double sound = east(days.weather(Format.CSV), 8);
    Arrays.stream(days.light).forEach(row -> row[0] = 0);
    assertEquals(sound, east(days.weather(Format.CSV), 8), 1); // the global was rounded
    assertBesideTheShortness(WeatherRemarkText.ZERO_GLOBAL_DROPPED.of("file"));
    assertEquals(WeatherErrorText.GLOBAL_IS_ZERO.of("file"), refusal(days.lines(Format.SWISS)));
    Arrays.fill(days.light, new int[3]);
    assertBesideTheShortness(WeatherRemarkText.NO_LIGHT.of("file"));
    assertTrue(days.weather(Format.CSV).coverage().mayLackPeak());
  }

  private void assertBesideTheShortness(Text warning) {
    assertEquals(
        List.of(warning),
        days.weather(Format.CSV).warningTexts().stream()
            .filter(text -> !text.has(WeatherRemarkText.LESS_THAN_A_YEAR))
            .toList());
  }
}
