package org.panetherm.climate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.climate.messages.ClimateErrorText;

class DesignGridTest {
  private static final DesignGrid GRID = DesignGrid.standard();
  private static final Site DARMSTADT = new Site(49.86, 8.68);

  /** The annexes and the tables each round to 0.1, so each may be off by 0.05. */
  private static final double TWO_ROUNDINGS = 0.1;

  /** Thermobruch report, tables 17-3 and 17-4. */
  @ParameterizedTest
  @CsvSource({
    "N, 278.2, 7.4, 272.1, 37.1",
    "NE, 669.2, 2.2, 674.1, 29.3",
    "E, 870.2, -0.2, 840.4, 33.0",
    "SE, 927.6, -9.7, 896.5, 24.3",
    "S, 946.6, -12.5, 906.9, 24.9",
    "SW, 927.7, -7.3, 927.5, 20.3",
    "W, 872.9, 4.6, 840.8, 36.5",
    "NW, 667.1, 6.0, 672.3, 37.4"
  })
  void peaksMeetTheReport(
      String name, double coldSun, double coldAir, double warmSun, double warmAir) {
    Facing facing = Facing.named(name).orElseThrow();
    ClimateState cold = GRID.peak(DARMSTADT, facing, DesignDay.COLD);
    ClimateState warm = GRID.peak(DARMSTADT, facing, DesignDay.WARM);
    assertEquals(coldSun, cold.irradiance(), TWO_ROUNDINGS);
    assertEquals(coldAir, cold.outdoor(), TWO_ROUNDINGS);
    assertEquals(warmSun, warm.irradiance(), TWO_ROUNDINGS);
    assertEquals(warmAir, warm.outdoor(), TWO_ROUNDINGS);
  }

  /**
   * Rows of table 17-5. Annex A6 rounds the shares to 0.001, or 0.46 W/m² either way; the table
   * starts from a peak rounded to 0.05 W/m² and 0.05 K.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 7.33, 0.0, -7.892",
    "2, 7.50, 23.2, -7.634",
    "3, 7.67, 273.3, -7.360",
    "6, 8.17, 688.7, -6.456",
    "11, 9.00, 896.3, -4.700",
    "15, 9.67, 927.6, -3.120",
    "23, 11.00, 814.3, 0.300",
    "29, 12.00, 630.8, 2.888",
    "35, 13.00, 399.7, 5.300",
    "41, 14.00, 158.4, 7.371",
    "45, 14.67, 23.8, 8.492",
    "48, 15.17, 4.7, 9.170",
    "49, 15.33, 0.1, 9.363"
  })
  void coldDayMeetsTheReport(int row, double hour, double irradiance, double outdoor) {
    ClimateSeries day = GRID.day(DARMSTADT, Facing.SE, DesignDay.COLD);
    assertEquals(hour, day.time(row - 1).toMinutes() / 60.0, 0.005);
    assertEquals(irradiance, day.irradiance(row - 1), 0.56);
    assertEquals(outdoor, day.outdoor(row - 1), 0.05);
  }

  @Test
  void everyDayRunsFromDarkToDarkAndReachesItsPeak() {
    for (Facing facing : Facing.EIGHT) {
      for (DesignDay day : DesignDay.TRANSIENT) {
        ClimateSeries series = GRID.day(DARMSTADT, facing, day);
        double highest = 0;
        for (int i = 0; i < series.size(); i++) {
          highest = Math.max(highest, series.irradiance(i));
        }
        String where = facing.label() + ", " + day.label();
        assertEquals(0, series.irradiance(0), where);
        assertTrue(series.irradiance(1) > 0, where);
        assertEquals(0, series.irradiance(series.size() - 1), where);
        // A step of ten minutes can pass the very peak by.
        assertEquals(1, highest / GRID.peak(DARMSTADT, facing, day).irradiance(), 0.01, where);
      }
    }
  }

  @Test
  void warmDayHasItsTabledTemperatureAtFiveInTheAfternoon() {
    // Section 16.7.5, with the 36.5 °C of table 17-4.
    ClimateSeries day = GRID.day(DARMSTADT, Facing.W, DesignDay.WARM);
    assertEquals(36.5, day.outdoor(stepAt(day, 17)), TWO_ROUNDINGS);
    assertEquals(16.5, day.outdoor(stepAt(day, 5)), TWO_ROUNDINGS);
  }

  @Test
  void transitionDaysShareAProfileAndTakeThePeaksOfTheirSeasons() {
    ClimateSeries cold = GRID.day(DARMSTADT, Facing.S, DesignDay.COLD_TRANSITION);
    ClimateSeries warm = GRID.day(DARMSTADT, Facing.S, DesignDay.WARM_TRANSITION);
    assertEquals(cold.start(), warm.start());
    assertTrue(cold.size() > GRID.day(DARMSTADT, Facing.S, DesignDay.COLD).size());
    assertTrue(warm.size() < GRID.day(DARMSTADT, Facing.S, DesignDay.WARM).size());
    int step = stepAt(cold, 11); // where eq. (16-2) passes its mean; tables 17-3 and 17-4
    assertEquals(946.6 / 906.9, cold.irradiance(step) / warm.irradiance(step), 2e-4);
    assertEquals(-12.5 + 10, cold.outdoor(step), 0.05);
    assertEquals(24.9 - 10, warm.outdoor(step), 0.05);
  }

  @Test
  void gridPointGivesTheAnnexValue() {
    // Annex A4, north, in the north-west corner.
    ClimateState corner = GRID.peak(new Site(56.5, 4), Facing.N, DesignDay.WARM);
    assertEquals(315.4, corner.irradiance(), 1e-9);
    assertEquals(18.2, corner.outdoor(), 1e-9);
  }

  @Test
  void everyGridPointHasValues() {
    for (double north = 46; north <= 56.5; north += 0.75) {
      for (double east = 4; east <= 17.5; east += 0.75) {
        var site = new Site(north, east);
        assertTrue(Double.isFinite(GRID.gridAltitude(site)), site.toString());
        for (Facing facing : Facing.EIGHT) {
          for (DesignDay day : DesignDay.STEADY) {
            double irradiance = GRID.peak(site, facing, day).irradiance();
            assertTrue(irradiance > 0 && irradiance < 1361, site.toString()); // the solar constant
          }
        }
      }
    }
  }

  /** Eq. (16-1) and eq. (7-3): 55 W/m² more and 6.5 K less for each 1000 m. */
  @ParameterizedTest
  @CsvSource({"1000, 55, -6.5", "-100, -5.5, 0.65", "1999, 109.945, -12.9935"})
  void heightBringsSunAndCold(double height, double moreSun, double warmer) {
    ClimateState ground = GRID.peak(DARMSTADT, Facing.S, DesignDay.COLD);
    ClimateState raised = GRID.peak(raised(height), Facing.S, DesignDay.COLD);
    assertEquals(moreSun, raised.irradiance() - ground.irradiance(), 1e-9);
    assertEquals(warmer, raised.outdoor() - ground.outdoor(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"2001", "-2001"})
  void refusesMoreThan2000MetresOfDifference(double height) {
    var refusal =
        assertThrows(
            ClimateException.class, () -> GRID.day(raised(height), Facing.S, DesignDay.COLD));
    assertTrue(refusal.text().has(ClimateErrorText.ALTITUDE_OUTSIDE_GRID));
  }

  @ParameterizedTest
  @CsvSource({"45.99, 10", "56.51, 10", "50, 3.99", "50, 17.51", "-50, 10"})
  void refusesASiteOutsideTheGrid(double latitude, double longitude) {
    var site = new Site(latitude, longitude);
    assertFalse(DesignGrid.covers(site));
    var refusal =
        assertThrows(ClimateException.class, () -> GRID.peak(site, Facing.S, DesignDay.COLD));
    assertTrue(refusal.text().has(ClimateErrorText.SITE_OUTSIDE_GRID));
  }

  @Test
  void doesNotInterpolateBetweenFacings() {
    var refusal =
        assertThrows(
            ClimateException.class, () -> GRID.peak(DARMSTADT, new Facing(200), DesignDay.COLD));
    assertEquals(
        ClimateErrorText.FACING_OUTSIDE_GRID.of(
            new Facing(200).text(), Facing.S.text(), Facing.SW.text()),
        refusal.text());
  }

  private static Site raised(double height) {
    return new Site(49.86, 8.68, OptionalDouble.of(GRID.gridAltitude(DARMSTADT) + height));
  }

  private static int stepAt(ClimateSeries day, int hour) {
    return (int) Duration.ofHours(hour).minus(day.start()).dividedBy(day.step());
  }
}
