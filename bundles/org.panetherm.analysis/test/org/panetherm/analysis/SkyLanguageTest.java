package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;
import static org.panetherm.analysis.Snippet.says;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surroundings and clear-sky design days, as a user writes them. */
class SkyLanguageTest {
  private static final String EQUIVALENT = "equivalent_outdoor_temperature";
  private static final String GLASS =
      """
      glazing G { pane 6 mm { absorptance 40 % }  coating on 1 { corrected emissivity 0.9 } }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      window Roof { glazing G  size 1 m x 2 m  frame Timber  tilt 0 ° }
      climate Frost { irradiance 600 W/m²  outdoor -14 °C }
      """;

  private static Map<String, Double> figures(String text) {
    return Snippet.figures(Snippet.check(GLASS + text));
  }

  private static double one(Map<String, Double> figures, String check, String quantity) {
    return figures.entrySet().stream()
        .filter(
            row -> row.getKey().startsWith(check + "|") && row.getKey().endsWith("|" + quantity))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1D steady", "1D transient", "2D steady accuracy draft"})
  void theEquivalentTemperatureTakesThePlaceOfTheAir(String method) {
    var with =
        figures("check C { window W  climate Frost  surroundings Nehring  method " + method + " }");
    var plain =
        figures(
            "climate K { irradiance 600 W/m²  outdoor %s °C } check C { window W  climate K  method %s }"
                .formatted(one(with, "C", EQUIVALENT), method));
    assertEquals(-14, one(with, "C", "outdoor_temperature"));
    assertEquals(one(plain, "C", "edge_stress"), one(with, "C", "edge_stress"), 1e-6);
  }

  @Test
  void aRoofSeesOnlySkyAndAnOpenShellKeepsItsAir() {
    var all =
        figures("check C { window Roof  climate Frost  building stage  surroundings Reflections }");
    // By hand: -14 - 0.9 * 5.67 / 10.5 * (1 - 0.66487) * 2.5915⁴.
    assertEquals(-21.346, one(all, "C", EQUIVALENT), 0.001);
    assertEquals(-14, one(all, "C", "indoor_temperature"));
  }

  @ParameterizedTest
  @CsvSource({
    // By hand for air of 15 °C, 280 W/m² from the sky and 400 W/m² from the ground.
    "VDI6007, 280, 13.961",
    "Reflections, 280, 13.098",
    // Zero is missing: the sky has 0.82200 * 390.89 W/m².
    "Nehring, 0, 13.044"
  })
  void takesTheLongWavesOfAFile(String model, int sky, double expected, @TempDir Path folder)
      throws IOException {
    var rows =
        new StringBuilder("time (UTC),global,diffuse,temperature,long-wave sky,long-wave ground\n");
    for (int hour = 0; hour < 48; hour++) {
      int light = hour % 24 == 12 ? 300 : 0;
      rows.append(
          "%s,%d,%d,15,%d,400\n"
              .formatted(LocalDateTime.of(2020, 3, 7, 0, 0).plusHours(hour), light, light, sky));
    }
    Files.writeString(folder.resolve("w.csv"), rows);
    String text =
        """
        site S { latitude 50 °  longitude 0 ° }
        climate K { weather "w.csv"  site S }
        check C { window W  climate K  facing S  method 1D transient  surfaces { outside 25 W/(m² K) }  surroundings %s }
        """
            .formatted(model);
    Outcome outcome =
        Snippet.ANALYSIS.check(Files.writeString(folder.resolve("a.glaz"), GLASS + text));
    assertEquals(expected, one(Snippet.figures(outcome), "C", EQUIVALENT), 0.002);
    assertEquals(
        sky == 0,
        Snippet.texts(outcome).stream()
            .anyMatch(one -> says(one, "echo.sky-partly-measured; 100")));
  }

  @Test
  void clearSkyDaysServeAnyPlaceFacingAndTilt() {
    var all =
        figures(
            """
            site S { latitude -1 °  longitude 104 °  altitude 0 m  design days ClearSky  coldest 20 °C  warmest 36 °C }
            check Flat { window Roof  site S  situation warm }
            check Between { window W  site S  facing 200 °  situation cold }
            check South { window W  site S  facing S  situation cold }
            check SouthWest { window W  site S  facing SW  situation cold }
            """);
    assertEquals(36, one(all, "Flat", "outdoor_temperature"));
    assertTrue(one(all, "Flat", "irradiance") > 1100, "the sun stands overhead");
    assertNotEquals(one(all, "South", "irradiance"), one(all, "Between", "irradiance"), 10);
    assertNotEquals(one(all, "SouthWest", "irradiance"), one(all, "Between", "irradiance"), 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {45, 80})
  void aRoomKeepsItsHoursOnAClearSkyDay(int latitude) {
    var all =
        figures(
            """
            site S { latitude %d °  longitude 150 °  altitude 0 m  design days ClearSky  coldest 0 °C  warmest 30 °C }
            glazing Plain { pane 4 mm { glass Clear } }
            window Front { glazing Plain  size 1 m x 2 m }
            room R {
              interior 60 m² { layer 10 mm { material Softwood } }
              opening 5 m² { u-value 2 W/(m² K)  g-value 50 %%  facing N }
            }
            check C { window Front  site S  facing S  indoor room R { setpoint 10 °C  setpoint 35 °C from 9 h to 15 h } }
            """
                .formatted(latitude));
    assertEquals(35, one(all, "C", "indoor_temperature"), 1e-6, "the peak is at noon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " | | climate-error.take-another-climate",
        "albedo 60 % | | sky-check.only-for-clear-sky",
        "design days ClearSky  coldest 0 °C | | sky-check.no-extremes",
        "design days ClearSky  coldest 30 °C  warmest 0 °C | | climate-error.extremes-swapped",
        "design days ClearSky  coldest 0 °C, 1 °C  warmest 9 °C | | climate-error.extremes-miscounted; 2",
        "design days ClearSky  coldest 0 °C  weather \"w.csv\" | | sky-check.extremes-twice",
        "design days ClearSky  weather \"w.csv\" | | sky-check.unreadable-weather",
        "design days ClearSky  coldest 0 °C  warmest 9 °C  altitude 8000 m | | climate-error.altitude-outside-clear-sky",
        "design days ClearSky  coldest 0 °C  warmest 9 °C | | climate-remark.sun-at-sea-level",
        " | surroundings Reflection | words.did-you-mean; 'Reflections'",
        " | surroundings VDI6007 { emissivity 0.5 } | sky-check.ground-emissivity-fixed",
        " | surroundings Nehring { ground excess 5 K } | sky-check.ground-temperature-fixed",
        " | surroundings Nehring { horizon 5 °  obstruction 5 % } | sky-check.obstruction-and-horizon"
      })
  void saysWhatToWrite(String site, String check, String words) {
    String text =
        "site S { latitude 40 °  longitude -4 °  %s } check C { window W  site S  facing S  %s }"
            .formatted(site == null ? "" : site, check == null ? "" : check);
    assertSays(words, Snippet.texts(Snippet.check(GLASS + text)));
  }
}
