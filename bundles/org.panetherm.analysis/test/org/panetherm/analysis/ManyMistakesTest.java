package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.GlazResource;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;

/**
 * Independent mistakes are all reported in one round, each once, and nothing is calculated from
 * them.
 */
class ManyMistakesTest {
  private static final String FIFTEEN_LINES =
      """
    site D { latitude 49,86 °  longitde 8.68 ° }
    glazing G {
      pnae 4 { absorptance 120 % }
      gap 16 MM { argn 90 % }
      pane 6 mm { absorptance = 5 %  treatment ESG  edge polishd }
      coating on 3 { normal emisivity 0,03 }
      spacer WarmEgde
    }
    window W {
      glazng G
      tilt 90 kg
      overhang { depht 50 cm  colour red }
    }
    check C { window W; site Darmstadt }
    glazing Last { pane 8 mm }
    """;

  @Test
  void aShortFileTakesOneRound() {
    Outcome outcome = Snippet.check(FIFTEEN_LINES);
    assertEquals(
        List.of(
            "1 decimal-comma 49,86",
            "1 misspelt-keyword longitde",
            "3 misspelt-keyword pnae",
            "3 unit 4",
            "3 range 120 %",
            "4 unit MM",
            "4 unknown-name argn",
            "5 syntax =",
            "5 syntax ESG",
            "5 misspelt-keyword polishd",
            "6 misspelt-keyword emisivity",
            "6 decimal-comma 0,03",
            "7 unknown-name WarmEgde",
            "9 missing window W",
            "10 misspelt-keyword glazng",
            "11 unit 90 kg",
            "12 misspelt-keyword depht",
            "12 syntax colour",
            "14 syntax ;",
            "14 unknown-name Darmstadt"),
        outcome.findings().stream()
            .map(one -> one.line() + " " + one.code() + " " + marked(FIFTEEN_LINES, one))
            .toList());
    assertEquals(List.of("Last"), Snippet.subjects(outcome));
    outcome
        .findings()
        .forEach(
            one -> assertFalse(one.message().equals(one.text().in(Locale.GERMAN)), one.message()));
  }

  /** Each row: a text, in which a tilde ends a line, and all that is marked in it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    glazing G { pane 4 mm  dimensions 1 m x 2 m  spacer Nil } | dimensions; Nil
    window W { glazing Nil  dimensions 1 m x 2 m } | Nil; dimensions
    window W { size 1 MM x 2 MM  glazing Nil } | MM; MM; Nil
    window W { size 1 m by 2 m  glazing Nil } | by; Nil
    window W { size~glazing Nil } | glazing; Nil
    glazing G { pane 4 mm  spacer Warm Edge~gap 3 } | Edge; 3
    glazing G { spacer~pane 4 mm~pane 4 } | spacer; 4
    glazing G { pane 4 mm { edge cut~spacer Nil } | spacer; Nil
    glazing G { pane 4 mm  edge cut }~spacer Nil } | edge; Nil
    glazing G pane 4 spacer Nil } | pane; 4; Nil
    glazing G { pane 4  spacer Nil~glazing H { pane 4 mm } | 4; Nil; Nil
    glazng G { pane 4 }~glazng H { pane 5 } | glazng; 4; glazng; 5
    glazing G { # pane it, says Bob~pane 4 } | #; 4
    glazing G { source "abc~pane 4 } | "abc; 4
    check C { windw Nil  facing SO  method 1D stedy  surroundings Nope } | windw; Nil; SO; 1D stedy; Nope
          glazing G { pane 4 {{{ | 4; {
          glazing G { pane 4 mm  foo { bar { 1 } }  gap 3 } | foo; 3
    spacer S { conductivity 1 W/(m X)  height 5 } | /; 5
    site S { latitude 49°51'  longitude 8 kg } | 51; 8 kg
    use U { cold 9 °C  cold 8 °C  warm 20 } | cold; 20
    import "no.glaz" window W { glazing Lost  size 1 x 2 m } | "no.glaz"; 1
    """)
  void reportsEachMistakeAndNoEcho(String row, String expected) {
    String text = row.replace('~', '\n');
    Outcome outcome = Snippet.check(text);
    assertEquals(
        List.of(expected.split("; ")),
        outcome.findings().stream().map(one -> marked(text, one)).toList(),
        outcome.findings().toString());
    assertFalse(Snippet.subjects(outcome).contains("G"));
  }

  /** The parser must never guess, whatever the repairs leave of a text. */
  @Test
  void theParserAcceptsEveryRepairedText() throws IOException {
    var random = new Random(1);
    List<Lexeme> valid = Scanner.scan(Snippet.VALID + FIFTEEN_LINES);
    for (int run = 0; run < 500; run++) {
      List<Lexeme> lexemes = new ArrayList<>(valid);
      for (int slip = 0; slip < 12; slip++) {
        lexemes.set(random.nextInt(valid.size()), valid.get(random.nextInt(valid.size())));
      }
      String text = lexemes.stream().map(Lexeme::text).collect(Collectors.joining());
      GlazResource file = Snippet.ANALYSIS.load(Path.of("main.glaz"), path -> text);
      assertFalse(file.getParseResult().hasSyntaxErrors(), text);
      assertEquals(text, file.text());
      assertTrue(Snippet.ANALYSIS.validate(file).stream().anyMatch(Finding::isError), text);
    }
  }

  @Test
  void aFloodOfMistakesIsCutShort() {
    Outcome outcome = Snippet.check("glazing G {" + " pnae 4 mm".repeat(20_000) + " }");
    assertTrue(outcome.hasErrors() && outcome.findings().size() < 200);
  }

  private static String marked(String text, Finding finding) {
    return text.substring(finding.offset(), finding.offset() + finding.length());
  }
}
