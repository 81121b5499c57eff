package org.panetherm.climate.weather;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.climate.weather.Samples.said;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.climate.ClimateException;
import org.panetherm.climate.ClimateSeries;
import org.panetherm.climate.Facing;
import org.panetherm.climate.Site;
import org.panetherm.climate.messages.WeatherErrorText;
import org.panetherm.climate.messages.WeatherRemarkText;
import org.panetherm.climate.sun.Plane;
import org.panetherm.climate.sun.Sun;
import org.panetherm.climate.weather.WeatherSources.Named;
import org.panetherm.text.Text;

/** Files as their makers publish them. The sun is the witness for the meaning of their stamps. */
class PublishedFilesTest {
  private static final String AACHEN = "DEU_NW_Aachen.105010_TMYx.epw";
  private static final String TRY_2015 = "TRY2015_507931060546_Jahr.dat";
  private static final String DWD_SUN = "produkt_zehn_min_sd_20200601_20200630_05705.txt";
  private static final Site WUERZBURG = new Site(49.77, 9.96);

  /** Global = diffuse + direct × cos z closes only with the sun where the values mean it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        AACHEN,
        "USA_IL_Chicago-OHare.Intl.AP.725300_TMY3.epw",
        "723170TYA.CSV",
        "tmy_45.000_8.000_2005_2023.csv"
      })
  void thePartsAddUpAtTheMomentThatWeAssume(String name) throws IOException {
    Named file = Samples.read(Samples.lines(name));
    WeatherData data = file.data();
    IntToDoubleFunction misfit =
        minutes ->
            IntStream.range(0, data.size())
                .filter(i -> data.value(Column.GLOBAL, i) > 0)
                .mapToDouble(
                    i -> {
                      Sun sun =
                          Sun.at(
                              data.site().orElseThrow(),
                              data.first
                                  + data.sunOffset.toSeconds()
                                  + i * data.step
                                  - data.clock.getTotalSeconds()
                                  + 60 * minutes);
                      return Math.abs(
                          data.value(Column.GLOBAL, i)
                              - data.value(Column.DIFFUSE, i)
                              - data.value(Column.DIRECT_NORMAL, i)
                                  * Math.max(0, Math.sin(Math.toRadians(sun.elevation()))));
                    })
                .average()
                .orElseThrow();
    assertTrue(misfit.applyAsDouble(0) < 2, misfit.applyAsDouble(0) + " W/m²");
    assertTrue(
        misfit.applyAsDouble(0) < Math.min(misfit.applyAsDouble(-10), misfit.applyAsDouble(10)));
    Weather weather = Samples.weather(null, file);
    assertTrue(weather.isTypical());
    assertEquals(List.of(), weather.warnings());
    assertEquals(8759 * 6 + 1, weather.on(Plane.vertical(Facing.S), 0.2).size());
  }

  /** An independent calculation gave 265 and 268 kWh/m² of direct sun; read as CET, 349 and 200. */
  @Test
  void theTestYearOf2010IsInSolarTime() throws IOException {
    Weather weather = Samples.weather(null, Samples.read(Samples.lines("TRY2010_12_Jahr.dat")));
    assertEquals(265, direct(weather, 1), 3);
    assertEquals(268, direct(weather, -1), 3);
    assertEquals(List.of(), weather.warnings());
  }

  private static double direct(Weather weather, int towardsEast) {
    return Stream.of(weather.skies().rows)
            .mapToDouble(sky -> sky.direct() * Math.max(0, towardsEast * sky.east()))
            .sum()
        / 1000;
  }

  /** Half an hour's error would move the middle of the light by as much. */
  @Test
  void theTestYearOf2015AndTheObservationsCentreOnSolarNoon() throws IOException {
    assertEquals(
        0,
        Samples.weather(new Site(50.79, 6.05), Samples.read(Samples.lines(TRY_2015)))
            .skies()
            .clock
            .minutesLate(),
        15);
    Named june = Samples.read(Samples.lines(DWD_SUN));
    assertEquals(0, Samples.weather(WUERZBURG, june).skies().clock.minutesLate(), 15);
    assertEquals(54.9 * 10_000 / 600, june.data().value(Column.GLOBAL, 72), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    TRY_2015 + ", PLACE_MISSING,",
    DWD_SUN + ", PLACE_MISSING,",
    DWD_SUN + ", AIR_MISSING,",
    "produkt_zehn_min_tu_20200101_20241231_00191.txt, TOO_FEW_ROWS, 13",
    "pvgis_hourly_Timeseries_45.000_8.000_SA_30deg_0deg_2016_2016.csv, TOO_FEW_ROWS, 14",
    "pvgis_hourly_Timeseries_45.000_8.000_SA_30deg_0deg_2016_2016.csv, SUN_ON_TILTED_PLANE,"
  })
  void whatAFileLacksIsNamed(String name, WeatherErrorText key, String rows) throws IOException {
    List<Named> files = List.of(Samples.read(Samples.lines(name)));
    Text message =
        assertThrows(
                ClimateException.class,
                () -> WeatherSources.of(files, Optional.empty(), OptionalDouble.empty()))
            .text();
    assertEquals(rows == null ? List.of() : List.of("file", rows), said(key, message));
  }

  @Test
  void aSecondFileAddsTheAir() throws IOException {
    List<String> sun = Samples.lines(DWD_SUN);
    List<String> air = new ArrayList<>(List.of("STATIONS_ID;MESS_DATUM;TT_10;eor"));
    for (int i = 1; i < sun.size(); i++) {
      air.add("5705;" + sun.get(i).split(";")[1] + ";" + (i - 1) / 100.0 + ";eor");
    }
    ClimateSeries series =
        Samples.weather(WUERZBURG, Samples.read(air), Samples.read(sun))
            .on(Plane.vertical(Facing.S), 0.2);
    // The sun's moment lies half a row before the stamp, and the air's on it.
    assertEquals(0.715, series.outdoor(72), 1e-9);
  }

  @Test
  void theCodesOfEpwAreMissingValues() throws IOException {
    List<String> lines = Samples.lines(AACHEN);
    String[] cells = lines.get(8 + 12).split(",");
    cells[6] = "99.9";
    Arrays.fill(cells, 12, 16, "9999");
    lines.set(8 + 12, String.join(",", cells));
    WeatherData data = Samples.read(lines).data();
    for (Column column : Column.values()) {
      assertEquals(Double.NaN, data.value(column, 12));
    }
  }

  @Test
  void aMeasuredEpwKeepsItsYears() throws IOException {
    List<String> lines = Samples.lines(AACHEN);
    List<String> rows = List.copyOf(lines.subList(8, lines.size()));
    lines.subList(8, lines.size()).clear();
    lines.set(0, lines.get(0).replace("ISD-TMYx", "measured"));
    for (String year : List.of("2021", "2022")) {
      rows.forEach(row -> lines.add(year + row.substring(4)));
    }
    Weather weather = Samples.weather(null, Samples.read(lines));
    assertFalse(weather.isTypical());
    assertEquals(
        List.of("1 Jan 2021", "31 Dec 2022"),
        said(WeatherRemarkText.SUN_FROM_FILE, weather.assumptionTexts()).subList(3, 5));
  }
}
