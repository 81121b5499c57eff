package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;

/** One mistake gives one message at its place, and takes only the results that depend on it. */
class MistakesTest {
  /** In the tables, a tilde is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4 mm | 4 | 3:8 | needs a unit, as in '4 mm'
          4 mm | 4 kg | 3:8 | is a length, but 'kg'
          4 mm | 4,5 mm | 3:8 | Write '4.5' with a decimal point
          4 mm | 4 m | 3:8 | Did you mean '4 mm'?
          4 mm | 4 MM | 3:10 | 'MM' is no unit
          4 mm | 1/4" | 3:11 | Write it in mm, cm, m or in
          4 mm | 1 1/4 in | 3:8 | A number takes no blank
          4 mm | 1/0 mm | 3:8 | is not a number
          20 % | 20 | 3:27 | Did you mean '20 %'?
          20 % | 99 % | 5:27 | sum to 104 %
          absorptance | absorbtance | 3:15 | Did you mean 'absorptance'?
          20 % | = 20 % | 3:27 | Remove the '='
          20 % | 20 % absorptance 3 % | 3:32 | given twice in this pane
          20 % | 20 % toughened | 3:32 | Write 'treatment toughened'
          20 % | 20 % treatment ESG | 3:42 | 'heat-strengthened' or 'toughened'
          20 % } | 20 % | 4:3 | Add a '}' before it
          { absorptance | absorptance | 3:13 | Add a '{' before 'absorptance'
          argon | Argon | 4:15 | Did you mean 'argon'?
          90 % | 90 % krypton 20 % | 4:3 | The gases sum to 110 %
          { argon 90 % } | argon 90 % | 4:13 | put it in braces
          gap 16 mm { argon 90 % } | `` | 5:3 | Two panes touch
          on 3 | on 5 | 6:14 | has no face 5. Write 1 (outside) to 4
          normal emissivity 0.03 | `` | 6:3 | has no emissivity
          WarmEdge | WarmEgde | 7:10 | Did you mean 'WarmEdge'?
          WarmEdge~} | WarmEdge | 7:10 | Glazing G is not closed
          WarmEdge | WarmEdge { height 5 mm } | 7:19 | Define it outside the glazing
          WarmEdge~} | WarmEdge }~coating on 2 { } | 8:1 | stands outside the glazing above
          glazing G { | glazing G | 3:3 | Write '{'
          glazing G { | Glazing G { | 2:1 | write 'glazing'
          site D { | spacr WarmEdge { conductivity 1 W/mK }~site D { | 1:1 | Did you mean 'spacer'?
          site D { | spacer WarmEdge conductivity 1 W/mK }~site D { | 1:17 | Write '{'
          site D { | import "no.glaz" site D { | 1:8 | Cannot import 'no.glaz'
          site D { | import no.glaz site D { | 1:8 | in quotation marks
          """)
  void mistakeThatTouchesTheGlazing(String piece, String wrong, String place, String message) {
    assertEquals(List.of("Last"), Snippet.subjects(expectError(piece, wrong, place, message)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          absorptance 20 % | `` | 3:3 | Pane 1 of 'G' has no absorptance
          spacer WarmEdge | `` | 2:1 | has no spacer
          8.68 ° } | 8.68 ° | 1:43 | Site D is not closed
          49.86 ° | 40 ° | 16:8 | outside the grid
          49.86 ° | 49.86 ° N | 1:19 | takes no letter
          49.86 ° | 49°51' | 1:22 | decimal degrees
          8.68 ° | 8.68 °W | 1:43 | a longitude west is negative
          resistance EN16612~} | } resistance EN16612 { k_mod 0.6 } | 18:5 | stands outside the check above
          resistance EN16612 | } resistance EN16612 { k_mod 0.6 } | 18:5 | stands outside the check above
          resistance EN16612 | } resistance R { formula EN16612 } indoor 20 °C | 18:5 | stands outside the check above
          frame Timber | } frame Timber { absorptance 80 % } | 12:5 | stands outside the window above
          8.68 ° | 8.68 ° altitude 1.200 m | 1:54 | Write '1200' if the point groups thousands
          1 m x | 1000 x | 11:8 | The width needs a unit
          size 1 m x 2 m | `` | 9:1 | has no size
          Timber~} | Timber | 12:9 | Window W is not closed
          Timber~} | Timber~}} | 13:2 | closes nothing
          EN16612~} | EN16612 | 18:14 | Check C is not closed
          EN16612~} | EN16612~resistance R { formula EN16612 } | 18:14 | Check C is not closed
          facing S | facing S } | 18:3 | stands outside the check above
          facing S | facing SO | 17:10 | There is no facing 'SO'
          facing S | facing S W | 17:12 | put a comma before it
          facing S | facing S facing W | 17:12 | Write it once, with commas
          facing S | method 1D stedy | 17:10 | Did you mean '1D steady'?
          facing S | situation cold transition | 17:13 | Add 'method 1D transient'
          facing S | indoor 20 K | 17:10 | Did you mean '20 °C'?
          facing S | indoor Ofice | 17:10 | Did you mean 'Office'?
          facing S | building stage indoor 20 °C | 17:18 | outdoor air on both sides
          facing S | surfaces { outside 25 W/m2k } | 17:29 | 'k' is no unit
          facing S | # note | 17:3 | Start a comment with //
          facing S | source "abc | 17:10 | no closing quotation mark
          EN16612 | DIN18008 { k_mod 7 } | 18:31 | from 0.25 to 1
          EN16612 | EN16612 { kmod 0.6 } | 18:24 | has no factor 'kmod'
          EN16612 | EN16612 { k_mod 0.6 duration 1 h } | 14:1 | not both
          site D~ | ~ | 14:1 | has no weather
          """)
  void mistakeThatTouchesOnlyTheCheck(String piece, String wrong, String place, String message) {
    assertEquals(List.of("G", "Last"), Snippet.subjects(expectError(piece, wrong, place, message)));
  }

  @ParameterizedTest
  @CsvSource({
    "1 m x, 0.4 m x, 9, outside the draft's scope",
    "4 mm, 4 cm, 3, rarely thicker",
    "20 %, 0.2 %, 3, remove the percent sign"
  })
  void warningKeepsTheResults(String piece, String unusual, int line, String message) {
    Outcome outcome = Snippet.check(Snippet.with(piece, unusual));
    assertFalse(outcome.hasErrors());
    assertEquals(1, outcome.findings().size());
    assertEquals(line, outcome.findings().get(0).line());
    assertTrue(outcome.findings().get(0).message().contains(message));
    assertEquals(List.of("G", "C", "Last"), Snippet.subjects(outcome));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check B { window W site D",
        "check B { window W surfaces { inside 8 W/m²K",
        "check B window W site D }",
        "check B { window W } site D resistance EN16612 }",
        "check B { window V site D }",
        "chek B { }"
      })
  void faultyCheckLeavesItsNeighbours(String faulty) {
    Outcome outcome =
        Snippet.check(
            Snippet.with("check C", "check A { window W site D }\n" + faulty + "\ncheck C"));
    assertTrue(outcome.hasErrors());
    assertEquals(List.of("G", "A", "C", "Last"), Snippet.subjects(outcome));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// to do", "site D { latitude 49.86 ° longitude 8.68 ° }"})
  void fileWithNothingToCalculateIsWarnedOf(String text) {
    Outcome outcome = Snippet.check(text);
    assertFalse(outcome.hasErrors());
    assertEquals(1, outcome.findings().size());
    assertTrue(outcome.findings().get(0).message().contains("nothing to calculate"));
  }

  @Test
  void noLostWordCrashesOrLosesAResultInSilence() {
    for (Lexeme lost : Scanner.scan(Snippet.VALID)) {
      String before = Snippet.VALID.substring(0, lost.start());
      Outcome without = Snippet.check(before + Snippet.VALID.substring(lost.end()));
      assertTrue(without.hasErrors() || Snippet.subjects(without).size() == 3, before);
      for (Outcome outcome : List.of(without, Snippet.check(before))) {
        for (Finding finding : outcome.findings()) {
          assertTrue(finding.line() > 0, finding.toString());
          assertFalse(
              finding.message().matches(".*(RULE_|EOF|null|Exception).*"), finding.message());
        }
      }
    }
  }

  private static Outcome expectError(String piece, String wrong, String place, String message) {
    Outcome outcome =
        Snippet.check(Snippet.with(piece.replace('~', '\n'), wrong.replace('~', '\n')));
    assertEquals(1, outcome.findings().size(), outcome.findings().toString());
    Finding finding = outcome.findings().get(0);
    assertTrue(finding.isError() && finding.message().contains(message), finding.toString());
    assertEquals(place, finding.line() + ":" + finding.column(), finding.message());
    return outcome;
  }
}
