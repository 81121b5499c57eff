package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;

/** Each option reaches the calculation. Expected values are closed forms or the input itself. */
class OptionsTest {
  private static final String SINGLE =
      """
      climate Sun { irradiance 800 W/m²  outdoor -10 °C }
      glazing G { pane 4 mm { absorptance 25 %% } }
      window W { glazing G  size 1 m x 1 m }
      check C { window W  climate Sun  %s }
      """;

  /**
   * A single pane lies at the mean of the air, weighted by h, plus absorbed sun over the sum of h.
   */
  @ParameterizedTest
  @CsvSource({
    "'', 10.5, 7.7, 20, 0.1",
    "indoor 25 °C, 10.5, 7.7, 25, 0.1",
    "indoor SwimmingPool, 10.5, 7.7, 28, 0.1",
    "surfaces { outside 20 W/m²K }, 20, 7.7, 20, 0.1",
    "surfaces { inside 5 W/m²K }, 10.5, 5, 20, 0.1",
    "shade share 30 %, 10.5, 7.7, 20, 0.3",
    "building stage, 10.5, 10.5, -10, 0.1",
    "building stage surfaces { outside 20 W/m²K }, 20, 20, -10, 0.1"
  })
  void surroundings(String option, double outside, double inside, double indoor, double shade) {
    CaseResult result =
        Snippet.subject(Snippet.check(SINGLE.formatted(option)), "C").getCases().get(0);
    double air = (-10 * outside + indoor * inside) / (outside + inside);
    double rise = 0.25 * 800 / (outside + inside);
    double tolerance = 1e-9;
    assertEquals(indoor, Snippet.value(result, "indoor_temperature"));
    assertEquals(air + rise, Snippet.value(result, "zone2_temperature"), tolerance);
    assertEquals(air + shade * rise, Snippet.value(result, "zone3_temperature"), tolerance);
  }

  @Test
  void useHasATemperatureForEachDay() {
    assertEquals(
        List.of(22.0, 26.0),
        cases("facing S indoor Hospital").stream()
            .map(result -> Snippet.value(result, "indoor_temperature"))
            .toList());
  }

  @Test
  void gapConductanceIsFixed() {
    CaseResult result = cases("gap conductance 2.5 W/m²K").get(0);
    assertEquals(2.5, Snippet.value(result, "zone2_conductance"));
    assertEquals(2.5, Snippet.value(result, "zone3_conductance"));
  }

  @Test
  void gasPropertiesAreFixedUnlessAsked() {
    double usual = Snippet.value(cases("facing S").get(0), "zone2_conductance");
    assertEquals(
        usual, Snippet.value(cases("facing S gas properties fixed").get(0), "zone2_conductance"));
    assertNotEquals(
        usual,
        Snippet.value(cases("facing S gas properties variable").get(0), "zone2_conductance"));
  }

  @Test
  void facingsSituationsAndMethodsSelectTheCases() {
    assertEquals(8 * 2, cases("").size());
    assertEquals(8 * 2, cases("facing all situation all").size());
    assertEquals(4, cases("facing S method 1D transient").size());
    assertEquals(
        List.of(
            "1D steady E warm",
            "1D steady S warm",
            "NF-DTU-39 steady E warm",
            "NF-DTU-39 steady S warm"),
        cases("facing E, 180 ° situation warm method 1D steady, NF-DTU-39 steady").stream()
            .map(c -> c.getMethod() + " " + c.getFacing() + " " + c.getSituation())
            .toList());
  }

  @Test
  void altitudeCoolsTheColdDay() {
    CaseResult high =
        Snippet.subject(Snippet.check(Snippet.with("8.68 °", "8.68 ° altitude 1200 m")), "C")
            .getCases()
            .get(0);
    assertTrue(
        Snippet.value(high, "outdoor_temperature")
            < Snippet.value(cases("facing S").get(0), "outdoor_temperature"));
  }

  /** The strengths in MPa follow from each rule's formula, as in the language reference. */
  @ParameterizedTest
  @CsvSource({
    "'', EN16612 { k_mod 0.5 }, 10",
    "edge polished, EN16612 { k_mod 0.5 }, 12.5",
    "'', EN16612 { duration 60 min }, 13.26",
    "treatment toughened, EN16612 { k_mod 0.5 }, 75",
    "'', DIN18008, 8",
    "treatment toughened enamelled, DIN18008, 50",
    "'', Characteristic, 36",
    "treatment heat-strengthened, Characteristic, 70",
    "'', Own, 20",
    "treatment toughened, Own, 63",
    "'', Short, 20",
    "'', Short { k_mod 0.5 }, 10"
  })
  void resistance(String finish, String rule, double strength) {
    String text =
        Snippet.with("EN16612", rule).replace("20 %", "20 % " + finish)
            + "resistance Own { allowable annealed 20 MPa allowable toughened 100 K source \"Test\" }"
            + "resistance Short { formula DIN18008 k_mod 1 }";
    SubjectResult result = Snippet.subject(Snippet.check(text), "C");
    assertEquals(strength, result.getPanes().get(0).getVerdict().getDesignStrength(), 1e-9);
  }

  /** Without a stated value, h_i is 4.1 plus the convection of EN ISO 6946. */
  @ParameterizedTest
  @CsvSource({
    "outside 12 W/m²K, outside_coefficient, 12",
    "inside 5 W/m²K, inside_coefficient, 5",
    "tilt 0 °, inside_coefficient, 9.1",
    "tilt 0 ° heat flow down, inside_coefficient, 4.8",
    "temperature difference 20 K, temperature_difference, 20"
  })
  void design(String option, String quantity, double expected) {
    Outcome outcome =
        Snippet.check(Snippet.with("spacer", "design Roof { " + option + " } spacer"));
    assertEquals(
        expected, Snippet.value(Snippet.subject(outcome, "G").getCases().get(1), quantity), 1e-9);
  }

  private static List<CaseResult> cases(String options) {
    return Snippet.subject(Snippet.check(Snippet.with("facing S", options)), "C").getCases();
  }
}
