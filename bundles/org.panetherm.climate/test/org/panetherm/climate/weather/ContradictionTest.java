package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.MadeUpDays.Format;

/** Files that contradict themselves, in each format. The sound twin gives the expected value. */
class ContradictionTest {
  private final MadeUpDays days = new MadeUpDays(3, 19, 2);

  private static double east(Weather weather, int hour) {
    return weather.on(Plane.vertical(Facing.E), 0.2).irradiance(6 * hour);
  }

  private static String refusal(List<String> lines) {
    return assertThrows(
            ClimateException.class, () -> Samples.weather(MadeUpDays.SITE, Samples.read(lines)))
        .getMessage();
  }

  private static void assertNames(int hour, Weather weather) {
    String warnings = weather.warnings().toString();
    assertTrue(
        warnings.contains("in line %d. Rows affected: 1.".formatted(MadeUpDays.lineOf(hour))),
        warnings);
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
      assertNames(hour, weather);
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
    assertNames(hour, weather);
  }

  @ParameterizedTest
  @EnumSource
  void zerosUnderAHighSunMayHideThePeak(Format format) {
    days.light[9] = new int[] {0, 0, 0};
    Weather weather = days.weather(format);
    assertEquals(0, east(weather, 9), 1e-9);
    assertNames(9, weather);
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
    assertNames(2, days.weather(format));
  }

  @ParameterizedTest
  @EnumSource
  void aWrongTimeZoneShowsInTwoDays(Format format) {
    for (int hours : new int[] {-6, -2, -1, 1, 2, 12}) {
      List<String> lines = days.lines(format, hours);
      if (format == Format.SWISS && Math.abs(hours) == 1) {
        Weather weather = Samples.weather(MadeUpDays.SITE, Samples.read(lines));
        assertTrue(
            weather
                .warnings()
                .toString()
                .contains((hours > 0 ? "after" : "before") + " solar noon. See line"));
        assertTrue(weather.coverage().mayLackPeak());
      } else {
        assertTrue(refusal(lines).matches(".*as in line \\d+.*time zone.*"), refusal(lines));
      }
    }
  }

  @Test
  void aBeamThatIsAlwaysALittleLowGetsAWarning() {
    for (int[] row : days.light) {
      row[1] = row[1] * 9 / 10;
    }
    Weather weather = days.weather(Format.EPW);
    assertTrue(weather.warnings().toString().contains("contradict each other by"));
    assertTrue(weather.coverage().mayLackPeak());
  }

  /** Each replaces the stamp of the row for 28 February 2021, 12:00 to 13:00. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EPW | 2021,2,28,13 | 2021,2,29,13 | no day 29
      EPW | 2021,2,28,13 | 2021,4,31,13 | no day 31
      EPW | 2021,2,28,13 | 2021,2,28,25 | valid hour
      EPW | 2021,2,28,13,60 | 2021,2,28,13,75 | valid minute
      TMY3 | 02/28/2021,13 | 02/29/2021,13 | no day 29
      TMY3 | 02/28/2021,13 | 02/28/2021,25 | no time 25
      NSRDB | 2021,2,28,12 | 2021,2,29,12 | no day 29
      NSRDB | 2021,2,28,12 | 2021,2,28,24 | no time 24:30
      PVGIS | 20210228:12 | 20210229:12 | no day 29
      JSON | 20210228:12 | 20210431:12 | no day 31
      CSV | 2021-02-28 13 | 2021-13-28 13 | in month 13
      CSV | 2021-02-28 13:00 | 2021-02-28 12:59:60 | not a time
      SWISS | 28.02.2021 13 | 29.02.2021 13 | no day 29
      """)
  void aDateThatTheCalendarLacksIsRefused(Format format, String stamp, String wrong, String words) {
    List<String> lines = new MadeUpDays(2, 28, 2).lines(format);
    lines.replaceAll(line -> line.replace(stamp, wrong).replace("Made up", "TMYx"));
    String message = refusal(lines);
    assertTrue(
        message.startsWith("In line " + MadeUpDays.lineOf(12)) && message.contains(words), message);
  }

  @Test
  void aTestReferenceYearHasNoLeapDay() {
    assertTrue(
        refusal(List.of("RW HW MM DD HH t B D", "1 1 2 29 1 5 0 0"))
            .contains("line 2, there is no day 29"));
  }

  @Test
  void anEpwMustKeepTheStepThatItStates() {
    List<String> lines = days.lines(Format.EPW);
    lines.set(2, "DATA PERIODS,1,4");
    assertTrue(refusal(lines).contains("line 3, 4 rows an hour"));
  }
}
