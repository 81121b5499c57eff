package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.analysis.Snippet.assertSays;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.ResultText;
import org.panetherm.text.Text;

/** Input that is well-formed, but would mislead. */
class SlipsTest {
  private static List<Text> messages(String text) {
    return Snippet.texts(Snippet.check(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      glazing Last | resistance EN16612 { formula Characteristic } glazing Last | name.of-built-in-rule
      glazing Last | material Glass { conductivity 1 W/(m K) density 2200 kg/m3 heat capacity 800 J/(kg K) } glazing Last | name.of-built-in-material
      facing S | surfaces { inside 0.13 W/(m2 K) } | quantity.perhaps-resistance; 7.692
      resistance EN16612 | resistance EN16612 { f_b 120 MPa } | strength.factor-without-effect; f_b
      latitude 49.86 ° longitude 8.68 ° | latitude 8.68 ° longitude 49.86 ° | climate-error.coordinates-swapped
      """)
  void isNamed(String piece, String slip, String message) {
    assertSays(message, messages(Snippet.VALID.replaceAll(" +", " ").replace(piece, slip)));
  }

  @Test
  void anotherKindOfGlassIsOutsideTheRules() {
    String text =
        Snippet.with("absorptance 20 %", "absorptance 20 % material Boro")
            + """
        material Boro { conductivity 1.2 W/(m K) density 2230 kg/m3 heat capacity 830 J/(kg K)
          elastic modulus 64 GPa poisson ratio 0.2 expansion 3.3e-6 /K }
        """;
    assertSays("strength.not-soda-lime; Boro", messages(text));
  }

  @Test
  void aChecksModificationFactorReplacesItsRulesDuration() {
    Outcome outcome =
        Snippet.check(
            Snippet.with("resistance EN16612", "resistance Short { k_mod 0.5 }")
                + "resistance Short { formula EN16612 duration 2 h }");
    // EN 16612: 0.8 * 0.5 * 45 MPa / 1.8
    assertEquals(
        10, Snippet.subject(outcome, "C").getPanes().get(0).getVerdict().getDesignStrength(), 1e-9);
  }

  @Test
  void eachRoomTemperatureNamesItsDays() {
    var check = Snippet.subject(Snippet.check(Snippet.with("facing S", "indoor Office")), "C");
    assertSays(
        "method-remark.room; method-remark.celsius-when; 20; design-day.cold; 26; design-day.warm",
        ResultText.ASSUMPTIONS.allOf(check));
  }
}
