package org.panetherm.climate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimateSeriesTest {
  @Test
  void suddenSunStartsInTheDark() {
    var series = ClimateSeries.suddenSun(new ClimateState(800, -5), Duration.ofHours(1));
    assertEquals(7, series.size());
    assertEquals(0, series.irradiance(0));
    assertEquals(800, series.irradiance(1));
    assertEquals(-5, series.outdoor(0));
    assertEquals(Duration.ofHours(1), series.time(6));
  }

  @Test
  void keepsItsOwnCopy() {
    double[] values = {1};
    var series = new ClimateSeries(Duration.ZERO, Duration.ofHours(1), values, values);
    values[0] = 2;
    assertEquals(1, series.irradiance(0));
    assertEquals(1, series.outdoor(0));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "NaN, 0", "0, -274", "0, Infinity"})
  void refusesAnImpossibleStep(double sun, double air) {
    assertThrows(
        ClimateException.class,
        () ->
            new ClimateSeries(
                Duration.ZERO, Duration.ofHours(1), new double[] {0, sun}, new double[] {0, air}));
  }
}
