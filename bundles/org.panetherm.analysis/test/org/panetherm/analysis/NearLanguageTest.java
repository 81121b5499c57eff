package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Finding;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Input;
import org.panetherm.stress.Measure;

/** Expected values are closed forms, or another way to write the same window. */
class NearLanguageTest {
  private static final String BLIND =
      "blind inside { distance 50 mm transmittance 10 % reflectance 30 % ";

  /** The things start on line 6, and the check's further words stand on line 2. */
  private static String file(String things, String inCheck) {
    return """
        check C { window W climate Sun
        %s
        } climate Sun { irradiance 800 W/m² outdoor 0 °C }
        window W {
        glazing G size 1 m x 2 m frame Timber
        %s
        }
        glazing G {
          pane 4 mm { solar { transmittance 80 %% reflectance 10 %% } }
          gap 16 mm
          pane 4 mm { solar { transmittance 60 %% reflectance 20 %% } }
          coating on 3 { corrected emissivity 0.04 }
          spacer WarmEdge
        }
        glazing Single { pane 4 mm { solar { transmittance 80 %% reflectance 10 %% } } }
        glazing Stated { pane 4 mm { absorptance 10 %% } }
        """
        .formatted(inCheck, things.replace("BLIND", BLIND).replace('~', '\n'));
  }

  private static Map<String, Double> figures(String things, String inCheck) {
    return Snippet.figures(Snippet.check(file(things, inCheck)));
  }

  @Test
  void aFilmIsCalledLessExactWhateverTheGlassHas() {
    Outcome outcome = Snippet.check(file("film on 1 { transmittance 50 % reflectance 10 % }", ""));

    assertSays("echo.grey-covering", ResultText.ASSUMPTIONS.allOf(Snippet.subject(outcome, "C")));
  }

  private static void assertAlike(
      Map<String, Double> expected, Map<String, Double> actual, double tolerance) {
    assertEquals(expected.keySet(), actual.keySet());
    expected.forEach((label, value) -> assertEquals(value, actual.get(label), tolerance, label));
  }

  private static void assertOnlyError(String text, String place, String message) {
    Outcome outcome = Snippet.check(text);
    List<Finding> errors = outcome.findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());
    assertSays(message, errors.get(0).text());
    assertEquals(place, errors.get(0).line() + ":" + errors.get(0).column(), message);
    assertFalse(Snippet.subjects(outcome).contains("C"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          blind { } | 6:7 | words.write; 'inside'
          blind inside { distance 5 cm reflectance 30 % } | 6:1 | definition.property-missing; input.solar-transmittance
          curtain inside { transmittance 0 % reflectance 30 % } | 6:1 | definition.property-missing; input.distance
          paint on 1 { } | 6:1 | near-check.reflectance-unclear
          paint on 1 { front reflectance 5 % } | 6:1 | near-check.reflectance-unclear
          film on 1 { transmittance 80 % reflectance 30 % } | 6:1 | glazing-error.front-sum-too-high; 110
          paint on 5 { reflectance 5 % } | 6:10 | near-check.no-such-face; 5
          paint on 1.5 { reflectance 5 % } | 6:10 | near-check.no-such-face; 1.5
          paint on 3 { reflectance 5 % } | 6:1 | near-check.covers-coating; 3
          spandrel { distance 5 cm reflectance 5 % conductivity 1 W/(m K) } | 6:1 | definition.property-missing; input.insulation; insulation 100 mm
          BLIND~openings 60 mm } | 7:10 | near-check.openings-too-wide; 50
          BLIND~covers left 1.2 m } | 7:13 | near-check.band-too-deep; 1000
          BLIND~covers rectangle 1 m x 1 m at 1 m x 0 m } | 7:8 | near-check.misses-glass
          BLIND~covers polygon { corner 0 m x 0 m } } | 7:8 | modelling.too-few-corners
          BLIND }~BLIND } | 7:1 | near-check.stands-in-other; neighbour.blind
          BLIND }~leaf inside { glazing G distance 30 mm } | 7:1 | near-check.stands-in-other; 54
          BLIND }~furniture { reflectance 5 % thickness 1 cm conductivity 1 W/(m K) } | 7:1 | near-check.stands-behind-other; neighbour.furniture
          BLIND openings 1 cm }~skin inside { glazing G distance 20 cm } | 7:1 | near-check.ventilation-blocked; skin
          leaf inside { glazing Stated distance 30 mm } | 6:23 | near-check.needs-optics; 1; 'Stated'
          leaf inside { glazing G distance 0 mm } | 6:34 | quantity.out-of-range; 1; mm
          heater { } | 6:1 | near-check.no-heat
          heater { flux 9 W/m² stream 50 °C } | 6:29 | near-check.flux-and-stream
          heater { flux 9 W/m² coefficient 9 W/(m² K) } | 6:34 | near-check.coefficient-without-stream
          heater { stream 50 °C }~heater { stream 40 °C covers top 1 m } | 7:1 | near-check.two-air-streams
          rack { units 2.5 distance 1 cm } | 6:14 | near-check.units-not-whole
          rack { units 2 distance 1 cm }~BLIND } | 7:1 | near-check.rack-not-alone
          """)
  void aMistakeHasItsPlace(String things, String place, String message) {
    assertOnlyError(file(things, ""), place, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rack { units 2 distance 1 cm } | indoor 20 °C | 2:1 | near-check.rack-with-indoor
          rack { units 2 distance 1 cm } | method 3D steady | 2:8 | near-check.method-without-racks; 1D steady; 1D transient
          BLIND covers top 1 m } | method 2D steady | 2:8 | near-check.method-without-extents; 1D transient; 3D steady
          BLIND } | method NF-DTU-39 steady | 2:8 | near-check.method-without-neighbours; neighbour.blind
          """)
  void aCheckThatDoesNotSuitIsRefused(String things, String inCheck, String place, String message) {
    assertOnlyError(file(things, inCheck), place, message);
  }

  @Test
  void aFourthExtentIsRefused() {
    assertOnlyError(
        file(
            Stream.of("top", "bottom", "left", "right")
                .map(edge -> "heater { flux 9 W/m² covers " + edge + " 1 cm }")
                .collect(Collectors.joining("~")),
            ""),
        "9:29",
        "near-check.too-many-extents; 3");
  }

  @Test
  void onlyAHeaterGoesWithStatedAbsorptances() {
    assertOnlyError(
        file("BLIND }", "").replace("glazing G size", "glazing Stated size"),
        "6:1",
        "near-check.needs-optics");
    assertFalse(
        Snippet.check(
                file("heater { flux 9 W/m² }", "").replace("glazing G size", "glazing Stated size"))
            .hasErrors());
  }

  @Test
  void aWarningStandsOnItsThingsLine() {
    assertEquals(
        List.of("7 scope"),
        Snippet.check(file("BLIND }~frit on 2 { transmittance 30 % reflectance 20 % }", ""))
            .findings()
            .stream()
            .map(finding -> finding.line() + " " + finding.code())
            .toList());
  }

  @Test
  void twoWaysToWriteOneThingAgree() {
    assertAlike(
        figures("", ""), figures("film on 2 { transmittance 100 % reflectance 0 % }", ""), 1e-6);
    assertAlike(figures("BLIND }", ""), figures("BLIND openings 0 mm covers top 2 m }", ""), 0);
    assertAlike(
        figures("", "indoor 50 °C"), figures("heater { stream 50 °C }", "indoor 50 °C"), 1e-6);
    String rack = "rack { units 3 distance 1 cm }";
    assertAlike(figures(rack, "building stage"), figures(rack, ""), 0);
    assertNotEquals(figures("BLIND }", ""), figures("BLIND openings 2 cm }", ""));
  }

  /** With all that passes the glass absorbed behind it, one pane is a closed form. */
  @Test
  void blackInsulationMeetsTheClosedForm() {
    String board =
        "insulation { reflectance 0 % thickness 100 mm conductivity 0.05 W/(m K) } heater { flux 100 W/m² }";
    var check =
        Snippet.subject(
            Snippet.check(file(board, "").replace("glazing G size", "glazing Single size")), "C");
    double inside = 1 / (2 + 1 / 7.7);
    assertEquals(
        (0.9 * 800 + 100 + 20 * inside) / (10.5 + inside),
        Snippet.value(check.getCases().get(0), Measure.ZONE2_TEMPERATURE.name()),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "top, 0, 1.7, 1, 0.3",
    "bottom, 0, 0, 1, 0.3",
    "left, 0, 0, 0.3, 2",
    "right, 0.7, 0, 0.3, 2"
  })
  void aBandLiesOnItsRectangle(String edge, double x, double y, double width, double height) {
    String rest = "~BLIND covers " + edge + " 300 mm }";
    String rectangle = "BLIND covers rectangle %s m x %s m at %s m x %s m }";
    assertOnlyError(
        file(rectangle.formatted(0.01, 0.01, x + width / 2, y + height / 2) + rest, ""),
        "7:1",
        "near-check.stands-in-other");
    String beside =
        width == 1
            ? rectangle.formatted(1, 1.7, 0, y == 0 ? 0.3 : 0)
            : rectangle.formatted(0.7, 2, x == 0 ? 0.3 : 0, 0);
    assertEquals(
        List.of(),
        Snippet.check(file(beside + rest, "")).findings().stream()
            .filter(Finding::isError)
            .toList());
  }

  @Test
  void theResultNamesTheThingsAndTheirDefaults() {
    var check = Snippet.subject(Snippet.check(file("BLIND }", "")), "C");
    assertSays("echo.with-neighbours; neighbour.blind", ResultText.TITLE.of(check));
    Input blind =
        check.getInputs().stream()
            .filter(input -> input.getName().equals("blind"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of(
            "distance 50.0",
            "openings closed",
            "transmittance 0.1",
            "front reflectance 0.3",
            "back reflectance 0.3",
            "emissivity 0.9",
            "covers the whole glass"),
        blind.getParts().stream()
            .map(
                part ->
                    part.getName()
                        + " "
                        + (part.getText() == null ? part.getNumber() : part.getText()))
            .toList());
  }

  @Test
  void theWordsRemainNames() {
    String text =
        file("leaf inside { glazing leaf distance 3 cm }", "")
            .replace("glazing Single", "glazing leaf")
            .replace("window W", "window top");
    assertFalse(Snippet.check(text).hasErrors());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1D transient",
        "2D steady accuracy draft",
        "2D transient accuracy draft",
        "3D steady accuracy draft"
      })
  void aDarkBlindLoadsTheInnerPaneInEveryMethod(String method) {
    assertTrue(highestStress("BLIND }", method) > 1.5 * highestStress("", method));
  }

  /** Two triangles that do not meet, although the rectangles around them do. */
  private static String triangles(String one, String other) {
    return one
        + " covers polygon { corner 0 m x 0 m corner 1 m x 0 m corner 0 m x 2 m } } "
        + other
        + " covers polygon { corner 1 m x 2 m corner 1 m x 0.1 m corner 0.1 m x 2 m } }";
  }

  @Test
  void slantedPartsAddUpOnlyWhereTheyOverlap() {
    String heater = "heater { flux 200 W/m²";
    String apart = triangles(heater, heater);
    assertAlike(figures(heater + " covers top 1 m }", ""), figures(apart, ""), 1e-6);
    assertAlike(
        figures("heater { flux 400 W/m² covers top 1 m }", ""),
        figures(apart.replace("corner 1 m x 0.1 m", "corner 0.9 m x 0.1 m"), ""),
        1e-6);
    assertFalse(Snippet.check(file(triangles("BLIND", "BLIND"), "")).hasErrors());
  }

  @Test
  void clearFilmsOnSlantedPartsChangeNothingIn3D() {
    String film = "film on 4 { transmittance 100 % reflectance 0 %";
    double bare = highestStress("", "3D steady accuracy draft");
    // The meshes differ, as they follow the films.
    assertEquals(
        bare, highestStress(triangles(film, film), "3D steady accuracy draft"), 0.03 * bare);
  }

  private static double highestStress(String things, String method) {
    return figures(things, "method " + method).entrySet().stream()
        .filter(figure -> figure.getKey().endsWith("|" + Measure.EDGE_STRESS.name()))
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElseThrow();
  }
}
