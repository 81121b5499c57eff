package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;
import org.panetherm.dsl.validation.DefinitionText;

/** One mistake gives one message at its place, and takes only the results that depend on it. */
class MistakesTest {
  /** In the tables, a tilde is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4 mm | 4 | 3:8 | quantity.unit-missing; '4 mm'
          4 mm | 4 kg | 3:8 | quantity.wrong-unit; kind.length; 'kg'
          4 mm | 4,5 mm | 3:8 | quantity.decimal-comma; '4.5'
          4 mm | 4 m | 3:8 | words.did-you-mean; '4 mm'
          4 mm | 4 MM | 3:10 | syntax.unknown-unit; 'MM'
          4 mm | 1/4" | 3:11 | quantity.write-in; mm; cm; m; in
          4 mm | 1 1/4 in | 3:8 | syntax.blank-in-number
          4 mm | 1/0 mm | 3:8 | quantity.not-a-number
          20 % | 20 | 3:27 | words.did-you-mean; '20 %'
          20 % | 99 % | 5:27 | definition.absorptances-exceed; 104
          absorptance | absorbtance | 3:15 | words.did-you-mean; 'absorptance'
          20 % | = 20 % | 3:27 | syntax.sign-before-value; '='
          20 % | 20 % absorptance 3 % | 3:32 | syntax.given-twice; pane
          20 % | 20 % toughened | 3:32 | words.write; 'treatment toughened'
          20 % | 20 % treatment ESG | 3:42 | words.write; 'heat-strengthened'; 'toughened'
          20 % } | 20 % | 4:3 | syntax.block-not-closed
          { absorptance | absorptance | 3:13 | syntax.block-not-opened; 'absorptance'
          argon | Argon | 4:15 | words.did-you-mean; 'argon'
          90 % | 90 % krypton 20 % | 4:3 | definition.gases-exceed; 110
          { argon 90 % } | argon 90 % | 4:13 | syntax.perhaps-braces
          gap 16 mm { argon 90 % } | `` | 5:3 | definition.panes-touch
          on 3 | on 5 | 6:14 | definition.no-such-face; 5; 4
          normal emissivity 0.03 | `` | 6:3 | definition.no-emissivity
          WarmEdge | WarmEgde | 7:10 | words.did-you-mean; 'WarmEdge'
          WarmEdge~} | WarmEdge | 7:10 | syntax.not-closed; glazing; G
          WarmEdge | WarmEdge { height 5 mm } | 7:19 | syntax.nested-definition; glazing
          WarmEdge~} | WarmEdge }~coating on 2 { } | 8:1 | syntax.outside-definition; glazing
          glazing G { | glazing G | 3:3 | syntax.write-brace
          glazing G { | Glazing G { | 2:1 | syntax.lower-case; glazing
          site D { | spacr WarmEdge { conductivity 1 W/mK }~site D { | 1:1 | words.did-you-mean; 'spacer'
          site D { | spacer WarmEdge conductivity 1 W/mK }~site D { | 1:17 | syntax.write-brace
          site D { | import "no.glaz" site D { | 1:8 | name.import-unreadable; 'no.glaz'
          site D { | import no.glaz site D { | 1:8 | syntax.a-text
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
          absorptance 20 % | `` | 3:3 | check-rule.no-absorptance; 1; 'G'
          spacer WarmEdge | `` | 2:1 | check-rule.no-spacer
          8.68 ° } | 8.68 ° | 1:43 | syntax.not-closed; site; D
          49.86 ° | 49.86 ° N | 1:19 | quantity.letter-behind-degrees
          49.86 ° | 49°51' | 1:22 | syntax.behind-degrees
          8.68 ° | 8.68 °W | 1:43 | syntax.compass-letter
          resistance EN16612~} | } resistance EN16612 { k_mod 0.6 } | 18:5 | rule-check.outside-check
          resistance EN16612 | } resistance EN16612 { k_mod 0.6 } | 18:5 | syntax.outside-definition; check
          resistance EN16612 | } resistance R { formula EN16612 } indoor 20 °C | 18:5 | syntax.outside-definition; check
          frame Timber | } frame Timber { absorptance 80 % } | 12:5 | syntax.outside-definition; window
          8.68 ° | 8.68 ° altitude 1.200 m | 1:54 | quantity.ambiguous-point; 1200
          1 m x | 1000 x | 11:8 | quantity.unit-missing; '1000 mm'
          size 1 m x 2 m | `` | 9:1 | definition.property-missing; size 1000 mm x 2000 mm
          Timber~} | Timber | 12:9 | syntax.not-closed; window; W
          Timber~} | Timber~}} | 13:2 | syntax.closes-nothing
          EN16612~} | EN16612 | 18:14 | syntax.not-closed; check; C
          EN16612~} | EN16612~resistance R { formula EN16612 } | 18:14 | syntax.not-closed; check; C
          facing S | facing S } | 18:3 | syntax.outside-definition; check
          facing S | facing SO | 17:10 | exposure.unknown-facing; 'SO'
          facing S | facing S W | 17:12 | syntax.perhaps-comma
          facing S | facing S facing W | 17:12 | syntax.list-given-twice
          facing S | method 1D stedy | 17:10 | words.did-you-mean; '1D steady'
          facing S | situation cold transition | 17:13 | exposure.transition-needs-transient; 1
          facing S | indoor 20 K | 17:10 | words.did-you-mean; '20 °C'
          facing S | indoor Ofice | 17:10 | words.did-you-mean; 'Office'
          facing S | building stage indoor 20 °C | 17:18 | exposure.indoor-in-building-stage
          facing S | surfaces { outside 25 W/m2k } | 17:29 | syntax.unknown-unit; 'k'
          facing S | # note | 17:3 | syntax.hash-comment
          facing S | source "abc | 17:10 | syntax.text-not-closed
          EN16612 | DIN18008 { k_mod 7 } | 18:31 | rule-check.factor-out-of-range; 0.25; 1
          EN16612 | EN16612 { kmod 0.6 } | 18:24 | rule-check.unknown-factor; 'kmod'
          EN16612 | EN16612 { k_mod 0.6 duration 1 h } | 18:34 | stress-error.k-mod-and-duration
          site D~ | ~ | 14:1 | exposure.no-weather
          """)
  void mistakeThatTouchesOnlyTheCheck(String piece, String wrong, String place, String message) {
    assertEquals(List.of("G", "Last"), Snippet.subjects(expectError(piece, wrong, place, message)));
  }

  @ParameterizedTest
  @CsvSource({
    "1 m x, 0.4 m x, 9, method-remark.edge-too-short",
    "4 mm, 4 cm, 3, quantity.thick-glass",
    "20 %, 0.2 %, 3, quantity.below-one-percent"
  })
  void warningKeepsTheResults(String piece, String unusual, int line, String message) {
    Outcome outcome = Snippet.check(Snippet.with(piece, unusual));
    assertFalse(outcome.hasErrors());
    assertEquals(1, outcome.findings().size());
    assertEquals(line, outcome.findings().get(0).line());
    Snippet.assertSays(message, Snippet.texts(outcome));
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
    assertTrue(outcome.findings().get(0).text().has(DefinitionText.NOTHING_TO_CALCULATE));
  }

  @Test
  void aSiteOutsideTheGridTouchesOnlyTheCheck() {
    Outcome outcome = Snippet.check(Snippet.with("49.86 °", "40 °"));
    assertEquals(
        List.of("16:8 " + Codes.OUTSIDE_GRID),
        outcome.findings().stream()
            .filter(Finding::isError)
            .map(one -> one.line() + ":" + one.column() + " " + one.code())
            .toList());
    assertEquals(1, outcome.findings().size());
    assertEquals(List.of("G", "Last"), Snippet.subjects(outcome));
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
    assertTrue(finding.isError(), finding.toString());
    Snippet.assertSays(message, finding.text());
    assertEquals(place, finding.line() + ":" + finding.column(), finding.message());
    return outcome;
  }
}
