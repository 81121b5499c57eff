package org.panetherm.climate.clearsky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.ClimateState;
import org.panetherm.climate.DesignDay;
import org.panetherm.climate.DesignGrid;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.ClimateErrorText;
import org.panetherm.climate.messages.ClimateRemarkText;
import org.panetherm.climate.messages.DateText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.weather.Column;
import org.panetherm.climate.weather.WeatherData;

class ClearSkyDaysTest {
  private static final Site DARMSTADT = new Site(49.86, 8.68, OptionalDouble.of(150));
  private static final Plane SOUTH = Plane.vertical(Facing.S);

  private static ClearSkyDays between(double coldest, double warmest) {
    return new ClearSkyDays(Atmosphere.USUAL, new StatedAir(List.of(coldest), List.of(warmest)));
  }

  @Test
  void ranksDaysByTable71() {
    // By hand from the table's options 1 and 3.
    assertEquals(21.538, CriticalDay.stress(true, new ClimateState(800, 30)), 1e-9);
    assertEquals(34.058, CriticalDay.stress(false, new ClimateState(800, -10)), 1e-9);
  }

  @Test
  void aSouthFacadeGetsTheSunOfTheGrid() {
    // The turbidity was chosen to meet the grid within 2 %, so this guards the route, not the sky.
    double grid = DesignGrid.standard().peak(DARMSTADT, Facing.S, DesignDay.COLD).irradiance();
    assertEquals(
        grid, between(-15, 38).peak(DARMSTADT, SOUTH, DesignDay.COLD).irradiance(), 0.02 * grid);
  }

  @Test
  void theSouthernHemisphereMirrorsTheNorthern() {
    ClearSkyDays days = between(0, 40);
    CriticalDay north = days.critical(new Site(34, 151), SOUTH, DesignDay.COLD);
    CriticalDay south = days.critical(new Site(-34, 151), Plane.vertical(Facing.N), DesignDay.COLD);
    assertTrue(List.of(Month.DECEMBER, Month.JANUARY).contains(north.date().getMonth()));
    assertTrue(List.of(Month.JUNE, Month.JULY).contains(south.date().getMonth()));
    assertEquals(72, south.step(), "at noon");
    // Closed form: the earth is 1.67 % further from the sun in July, and as much nearer in January.
    assertEquals(
        Math.pow(0.9833 / 1.0167, 2), south.peak().irradiance() / north.peak().irradiance(), 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-90, -70, -23, 0, 66.3, 78, 90})
  void everyDayOnEarthHoldsItsPeakAndStaysWithinTheExtremes(double latitude) {
    ClearSkyDays days = between(21, 33);
    var site = new Site(latitude, -179);
    for (Plane plane : List.of(SOUTH, Plane.vertical(Facing.N), Plane.of(new Facing(100), 20))) {
      for (DesignDay day : DesignDay.values()) {
        ClimateSeries series = days.day(site, plane, day);
        assertEquals(
            days.peak(site, plane, day).irradiance(), over(series, series::irradiance).getMax());
        assertEquals(series.irradiance(0), over(series, series::irradiance).getMin());
        assertTrue(series.irradiance(0) == 0 || series.size() == 145, "dark, or a whole polar day");
        assertTrue(
            over(series, series::outdoor).getMin() >= 21
                && over(series, series::outdoor).getMax() <= 33);
      }
    }
  }

  @Test
  void theMidnightSunShinesOnANorthFacade() {
    var beam =
        between(-30, 15)
            .steady(new Site(80, 15), Plane.vertical(Facing.N), DesignDay.WARM)
            .beam(0)
            .orElseThrow();
    assertTrue(beam.elevation() > 10 && beam.directShare() > 0.8, beam.toString());
    assertEquals(0, Math.IEEEremainder(beam.azimuth(), 360), 15);
  }

  @Test
  void snowAndHeightAddSunAndHazeTakesIt() {
    var air = new StatedAir(List.of(-10.0), List.of(30.0));
    ToDoubleFunction<Atmosphere> sun =
        sky -> new ClearSkyDays(sky, air).peak(DARMSTADT, SOUTH, DesignDay.COLD).irradiance();
    double usual = sun.applyAsDouble(Atmosphere.USUAL);
    assertTrue(sun.applyAsDouble(new Atmosphere(0.03, 0.005, 0.8)) > usual + 100);
    assertTrue(sun.applyAsDouble(new Atmosphere(0.2, 0.005, 0.2)) < usual - 50);
    assertTrue(sun.applyAsDouble(new Atmosphere(0.03, 0.03, 0.2)) < usual - 50);
    var high = new Site(49.86, 8.68, OptionalDouble.of(3000));
    assertTrue(between(-10, 30).peak(high, SOUTH, DesignDay.COLD).irradiance() > usual + 10);
  }

  @Test
  void aMonthOfHeatDrawsTheWarmDay() {
    var warmest = List.of(5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 40.0, 5.0, 5.0);
    var days = new ClearSkyDays(Atmosphere.USUAL, new StatedAir(List.of(-5.0), warmest));
    assertEquals(Month.OCTOBER, days.critical(DARMSTADT, SOUTH, DesignDay.WARM).date().getMonth());
  }

  @Test
  void aFileGivesTheExtremesAroundThePeakOnASundial() {
    // At 90° east, 06:00 UTC is noon. The frost of the night is outside the window.
    var site = new Site(30, 90);
    var air = new RecordedAir("air", year(365), site);
    assertEquals(-7, air.atPeak(false, LocalDate.of(2001, 2, 12), 12), "two days on");
    assertEquals(10, air.atPeak(false, LocalDate.of(2001, 2, 20), 12), "ten days on");
    assertEquals(10, air.atPeak(true, LocalDate.of(2001, 2, 10), 12));
    assertEquals(-20, air.at(false, LocalDate.of(2001, 2, 10), 6));
    assertTrue(air.warningTexts().contains(ClimateRemarkText.AIR_OF_FEW_YEARS.of("air")));
    var refusal =
        assertThrows(ClimateException.class, () -> new RecordedAir("air", year(200), site));
    assertTrue(
        refusal.text().has(ClimateErrorText.SEASON_MISSING) && refusal.text().has(DateText.JULY),
        refusal.getMessage());
  }

  private static WeatherData year(int days) {
    var data = new WeatherData.Builder(ZoneOffset.UTC);
    for (int hour = 0; hour < 24 * days; hour++) {
      data.row(hour + 1, LocalDateTime.of(2019, 1, 1, 0, 0).plusHours(hour))
          .set(Column.TEMPERATURE, hour == 40 * 24 ? -20 : hour == 40 * 24 + 7 ? -7 : 10);
    }
    return data.build();
  }

  private static DoubleSummaryStatistics over(ClimateSeries series, IntToDoubleFunction value) {
    return IntStream.range(0, series.size()).mapToDouble(value).summaryStatistics();
  }
}
