package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.says;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.output.OutputText;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.ResultText;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** Rooms and simulations, from the text to the results. */
class RoomLanguageTest {
  private static final String ROOM =
      """
      room R {
        interior 60 m2 { layer 10 mm { material Softwood } }
        opening 5 m2 { u-value 2 W/(m2 K)  g-value 50 %  facing S }
      }
      climate K { irradiance 100 W/m2  outdoor 0 °C }
      simulation S { room R  climate K  start 20 °C  duration 2 d }
      glazing G { pane 4 mm { solar { transmittance 80 %  reflectance 8 % } } }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      check C { window W  climate K  indoor room R }
      site D { latitude 49.86 °  longitude 8.68 ° }
      """;
  private static final String WEATHER =
      "climate K { weather \"../../../examples/fortnight.csv\"  site D }";
  private static final String CONSTANT = "climate K { irradiance 100 W/m2  outdoor 0 °C }";

  private static double simulated(String use, String hour, String quantity) {
    return Snippet.figures(Snippet.check(ROOM.replace("2 d }", "2 d " + use + " }")))
        .get("S|VDI 6007||day 2|hour " + hour + "|" + quantity);
  }

  @Test
  void setPointRunsOverMidnightAndHeatingIsLimited() {
    String use = "setpoint 30 °C  setpoint 40 °C from 22 h to 6 h";
    assertEquals(40, simulated(use, "1", "air_temperature"), 1e-6);
    assertEquals(30, simulated(use, "12", "air_temperature"), 1e-6);
    assertEquals(25, simulated("setpoint 60 °C  heating 25 W", "12", "load"), 1e-6);
  }

  @Test
  void ventilationCostsTheHeatOfItsAir() {
    // By hand: 0.01 m³/s · 1195.3 J/(m³·K) · 30 K.
    double closed = simulated("setpoint 30 °C", "12", "load");
    assertEquals(
        358.6, simulated("setpoint 30 °C  ventilation 36 m3/h", "12", "load") - closed, 0.1);
  }

  @Test
  void statedCoefficientsEnterTheBalance() {
    String text =
        """
        material M { conductivity 0.2 W/(m K)  density 10 kg/m3  heat capacity 1000 J/(kg K) }
        room R {
          radiation 3 W/(m2 K)  outside 10 W/(m2 K)
          interior 10 m2 { layer 10 mm { material M } }
          exterior 10 m2 { layer 100 mm { material M }  absorptance 50 % }
        }
        climate K { irradiance 100 W/m2  outdoor 0 °C }
        simulation S { room R  climate K  start 20 °C  duration 2 d  setpoint 20 °C }
        """;
    // By hand: the air reaches the wall directly, and by way of the interior part's radiation.
    double inside = 2.7 + 1 / (1 / 2.7 + 1 / 3.0);
    double expected = 10 * (20 - 100 * 0.5 / 10) / (1 / inside + 0.1 / 0.2 + 1 / 10.0);
    assertEquals(
        expected, Snippet.figures(Snippet.check(text)).get("S|VDI 6007||day 2|hour 12|load"), 0.1);
  }

  @Test
  void checkedSinglePaneTakesTheOutsideOfItsRoom() {
    String sheltered = ROOM.replace("room R {", "room R { outside 5 W/(m2 K)");
    // By hand: 1 / (1 / 5.8 - 1 / 25 + 1 / 5) = 3.0.
    assertTrue(
        Snippet.check(sheltered).results().getSubjects().stream()
            .flatMap(subject -> ResultText.ASSUMPTIONS.allOf(subject).stream())
            .anyMatch(text -> says(text, "output.glass-added; 2; 3")));
  }

  @Test
  void overheatedRoomGetsAWarning() {
    assertFalse(warns(ROOM, "output.room-overheated; 60"));
    assertTrue(warns(ROOM.replace("100 W/m2", "600 W/m2"), "output.room-overheated; 60"));
  }

  @Test
  void sunlitWallOfAnotherFacingIsWarnedOfOnTheGrid() {
    String south = ROOM.replace("climate K  indoor", "site D  facing S  indoor");
    String wall = "exterior 9 m2 { layer 90 mm { material Softwood }  absorptance 60 %  facing W }";
    assertFalse(warns(south, "output.room-mixes-dates"));
    assertTrue(warns(south.replace("room R {", "room R { " + wall), "output.room-mixes-dates"));
  }

  private static boolean warns(String text, String words) {
    return Snippet.check(text).findings().stream().anyMatch(one -> says(one.text(), words));
  }

  @Test
  void surroundingsCoolTheRoomAtNight() {
    assertTrue(
        simulated("surroundings VDI6007", "12", "air_temperature")
            < simulated("", "12", "air_temperature") - 0.5);
  }

  @Test
  void checkedGlassWarmsTheRoomOnce() {
    Map<String, Double> figures = Snippet.figures(Snippet.check(ROOM));
    double g = figures.get("G|EN 410||||g_value");
    double u = figures.get("G|EN 673||||u_value");
    // Steady balance by hand. The model gives the sun to the surfaces, not the air: hence 10 %.
    double expected = 100 * (2 * g + 5 * 0.5) / (2 * u + 5 * 2);
    assertEquals(expected, figures.get("C|1D steady||K||max_room_temperature"), 0.1 * expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "climate K  method 1D steady, 1D transient",
        "climate K  method 2D steady, 3D steady, 3D transient  accuracy draft",
        "site D  facing S, 200 °  method 1D steady, 1D transient  surroundings Reflections"
      })
  void roomHeldAtOneTemperatureGivesTheStressOfThatTemperature(String exposure) {
    String text = ROOM.replace("climate K  indoor room R", exposure + " indoor room R");
    var fixed = Snippet.figures(Snippet.check(text.replace("indoor room R", "indoor 35 °C")));
    var held =
        Snippet.figures(
            Snippet.check(text.replace("indoor room R", "indoor room R { setpoint 35 °C }")));
    List<String> stresses = fixed.keySet().stream().filter(key -> key.endsWith("stress")).toList();
    assertFalse(stresses.isEmpty());
    stresses.forEach(key -> assertEquals(fixed.get(key), held.get(key), 1e-3, key));
  }

  @Test
  void checkAndSimulationFollowAWeatherFile() {
    String text =
        ROOM.replace(CONSTANT, WEATHER)
            .replace("indoor room R", "indoor room R  facing S  method 1D transient");
    Outcome outcome =
        Snippet.ANALYSIS.check(Path.of("project/main.glaz"), file -> text, Progress.NONE);
    var result = Snippet.subject(outcome, "C").getCases().get(0);
    assertTrue(
        Snippet.value(result, "max_room_temperature")
            > Snippet.value(result, "min_room_temperature") + 20);
    assertEquals(
        3 * 48,
        Snippet.subject(outcome, "S").getCases().stream()
            .mapToInt(day -> day.getValues().size())
            .sum());
  }

  @Test
  void openingOfTheWindowsSizeIsSuspect() {
    var check = Snippet.subject(Snippet.check(ROOM.replace("5 m2", "2 m2")), "C");
    assertTrue(
        ResultText.WARNINGS.allOf(check).stream()
            .anyMatch(text -> text.has(OutputText.GLASS_COUNTS_TWICE)));
  }

  @ParameterizedTest
  @CsvSource({"S, false", "N, true"})
  void designDaysOfTwoFacingsAreNotOneDay(String facing, boolean warned) {
    String text = ROOM.replace("climate K  indoor", "site D  facing " + facing + "  indoor");
    List<Text> warnings = ResultText.WARNINGS.allOf(Snippet.subject(Snippet.check(text), "C"));
    assertEquals(warned, warnings.stream().anyMatch(one -> says(one, "output.room-mixes-dates")));
  }

  @ParameterizedTest
  @CsvSource({"tilt 0 °, facing.s; 0", "facing 100 °, 100; 90"})
  void partThatTheGridLacksIsNamed(String placed, String words) {
    String text =
        ROOM.replace("facing S", placed).replace("climate K  indoor", "site D  facing S  indoor");
    assertTrue(warns(text, "room-check.part-without-design-day; R; " + words));
  }

  @Test
  void storedResultsHoldOnlyWhileTheRoomIsUnchanged() {
    var stored = StoredResults.fromXmi(StoredResults.of(Snippet.check(ROOM)).toXmi()).orElseThrow();
    for (String text : List.of(ROOM, ROOM.replace("50 %", "20 %"))) {
      TextReader reader = file -> text;
      Outcome again =
          Snippet.ANALYSIS.check(Path.of("project/main.glaz"), reader, stored, Progress.NONE);
      assertEquals(Snippet.figures(Snippet.check(text)), Snippet.figures(again));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g-value 50 %; ''; 3; 'room-check.no-sun-share; g-value 50 %'",
        "facing S; facing all; 3; room-check.not-one-facing",
        "u-value 2; u-value 9; 3; room-error.opening-u-value-too-high",
        "start 20 °C; ''; 6; room-check.no-start-or-duration",
        "2 d; 90 min; 6; room-check.hours-not-whole",
        "2 d; 2 d setpoint 20 °C setpoint 21 °C; 6; room-check.setpoints-overlap",
        "2 d; 2 d ventilation 1 m3/h from 6 h to 6 h; 6; room-error.hours-empty",
        "solar { transmittance 80 %  reflectance 8 % }; absorptance 12 %; 9; room-check.needs-transmittance",
        "frame Timber; film on 1 { transmittance 40 % reflectance 20 % }; 9; room-check.needs-bare-window",
        "indoor room R; indoor room R { glass 1 m2 }; 9; room-check.glass-area-too-small"
      })
  void mistakeIsNamedAtItsLine(String piece, String replacement, int line, String words) {
    List<Finding> errors =
        Snippet.check(ROOM.replace(piece, replacement)).findings().stream()
            .filter(Finding::isError)
            .toList();
    assertTrue(
        errors.stream().anyMatch(one -> one.line() == line && says(one.text(), words)),
        errors.toString());
  }
}
