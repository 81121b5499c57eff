package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.check.CheckRuleText;
import org.panetherm.dsl.Finding;

/** Shadows, accuracy and frame profiles as a user writes them, rightly and wrongly. */
class SpatialLanguageTest {
  private static final String FILE =
      """
      climate Sun { irradiance 800 W/m²  outdoor -10 °C }
      glazing G { pane 4 mm { absorptance 20 % }  gap 16 mm  pane 4 mm { absorptance 5 % }  spacer WarmEdge }
      frame Own {
          rectangle Softwood { u -95 mm to 15 mm  z outer -20 mm to inner 20 mm }
          cavity rectangle { u -5 mm to 15 mm  z outer -4 mm to inner 4 mm }
          rectangle EPDM { u 0 mm to 15 mm  z outer -4 mm to outer 0 mm }
          rectangle EPDM { u 0 mm to 15 mm  z inner 0 mm to inner 4 mm }
      }

      window W { glazing G  size 1 m x 2 m  frame Own }
      check C {
          window W
          climate Sun
          method 2D steady
          accuracy draft
          shadow horizontal
      }
      """;

  private static final String GASKET =
      "rectangle EPDM { u 0 mm to 15 mm  z inner 0 mm to inner 4 mm }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          horizontal | horizontl | 16:12 | words.did-you-mean; 'horizontal'
          horizontal | round | 16:12 | words.write; diagonal; double-diagonal; polygon
          horizontal | diagonal 300 mm | 16:21 | modelling.shape-without-depth
          horizontal | horizontal 2 m | 16:23 | modelling.shadow-too-deep; 2000
          horizontal | vertical 1.5 m | 16:21 | modelling.shadow-too-deep; 1000
          horizontal | T 1.5 m | 16:14 | modelling.shadow-too-deep; 1000
          horizontal | horizontal 300 | 16:23 | quantity.unit-missing
          horizontal | horizontal, horizontal 20 cm | 16:24 | modelling.shadow-twice; shadow-label.sized; shadow-label.horizontal; 200
          horizontal | horizontal vertical | 16:23 | syntax.perhaps-comma
          horizontal | polygon { } | 16:12 | modelling.too-few-corners
          horizontal | polygon { corner 0 m x 0 m corner 1 m x 1 m corner 0 m x 0 m } | 16:12 | modelling.too-few-corners
          horizontal | polygon { corner 0 m x 0 m corner 1 m x 1 m corner 2 m x 2 m } | 16:12 | modelling.polygon-without-area
          horizontal | polygon { corner 2 m x 0 m corner 3 m x 0 m corner 3 m x 1 m } | 16:12 | modelling.polygon-misses-glass
          horizontal | polygon { corner 0 m x 0 m corner 1 m x 1 m corner 1 m x 0 m corner 0 m x 1 m } | 16:12 | modelling.polygon-crosses-itself; 1; 3
          draft | rough | 15:14 | words.write; 'draft'; 'normal'; 'fine'
          draft | draft model ful | 15:26 | words.did-you-mean; 'full'
          frame Own } | } | 10:1 | check-rule.no-frame
          frame Own } | frame Bare } frame Bare { } | 10:52 | check-rule.no-profile
          Softwood | Softwod | 4:15 | words.did-you-mean; 'Softwood'
          Softwood | `` | 4:16 | syntax.write-as-in; rectangle Softwood { … }
          u -95 mm to 15 mm | `` | 4:5 | definition.property-missing; input.u
          -95 mm | -95 m | 4:28 | words.did-you-mean; '-95 mm'
          outer -20 mm | -20 mm | 4:47 | words.write; 'outer'; 'inner'
          u -5 mm | u 15 mm | 5:12 | section-fault.no-area
          cavity rectangle | cavity rectangle ventilatd | 5:22 | words.did-you-mean; 'ventilated'
          cavity rectangle | cavity | 5:12 | words.write; 'rectangle'; 'polygon'
          """)
  void mistakeGivesOneMessageAtItsPlace(String piece, String wrong, String place, String message) {
    Finding finding = onlyError(with(piece, wrong));
    assertSays(message, finding.text());
    assertEquals(place, finding.line() + ":" + finding.column(), finding.message());
  }

  @Test
  void overlapIsReportedOnItsPiece() {
    Finding finding = onlyError(with("inner 0 mm to inner 4 mm", "inner 0 mm to inner 6 mm"));
    assertEquals(7, finding.line(), finding.message());
    assertFalse(finding.text().has(CheckRuleText.FRAME_DOES_NOT_FIT), finding.message());
  }

  @Test
  void frameForOneThicknessIsRefusedAroundAnother() {
    String fixed =
        FILE.replace("inner 20", "outer 47")
            .replace("inner 4", "outer 31")
            .replace("inner 0", "outer 27");
    assertEquals(false, Snippet.check(fixed.replace("gap 16", "gap 19")).hasErrors());
    Finding finding = onlyError(fixed.replace("gap 16", "gap 20"));
    assertEquals(7, finding.line(), finding.message());
    assertSays("check-rule.frame-does-not-fit; 'G'; 28", finding.text());
  }

  @Test
  void modellingWithoutItsMethodIsWarnedOf() {
    Outcome outcome = Snippet.check(with("method 2D steady", "model reduced"));
    assertFalse(outcome.hasErrors());
    assertEquals(
        List.of("14 no-effect", "15 no-effect", "16 no-effect"),
        outcome.findings().stream().map(finding -> finding.line() + " " + finding.code()).toList());
  }

  @Test
  void otherWordsForTheSameProfileGiveTheSameStress() {
    double stress = stress(FILE);
    assertEquals(stress, stress(with("frame Own }", "frame Timber }")), 1e-9);
    assertEquals(
        stress,
        stress(
            with(
                GASKET,
                "polygon EPDM { corner 0 mm x inner 0 mm  corner 0 mm x inner 4 mm  corner 15 mm x inner 4 mm  corner 15 mm x inner 0 mm }")),
        1e-6);
  }

  @Test
  void windowsAbsorptanceReplacesTheFrames() {
    double dark = stress(with("frame Own {", "frame Own { absorptance 90 %"));
    assertEquals(dark, stress(with("frame Own }", "frame Own { absorptance 90 % } }")), 1e-9);
    assertTrue(Math.abs(dark - stress(FILE)) > 0.01);
  }

  @Test
  void formatterKeepsItsLayoutAndRestoresIt() throws IOException {
    String tidy =
        with(
                "shadow horizontal",
                """
        shadow horizontal, L 300 mm mirrored inverted, polygon {
                corner 0 mm x 2 m
                corner 1 m x 2 m
                corner 0 m x 1 m
            }, double-diagonal""")
            .replace("cavity rectangle", "cavity rectangle unventilated");
    assertEquals(tidy, Snippet.format(tidy));
    assertEquals(
        tidy, Snippet.format(tidy.replaceAll(" +", " ").replace(",", " ,").replace(" mm", "mm")));
  }

  @Test
  void newKeywordsStillServeAsNames() {
    String named = FILE.replace("Own", "outer").replace(" G ", " model ").replace("Sun", "z");
    assertEquals(
        Snippet.figures(Snippet.check(FILE)).size(), Snippet.figures(Snippet.check(named)).size());
  }

  private static double stress(String text) {
    return Snippet.value(
        Snippet.subject(Snippet.check(text), "C").getCases().get(0), "edge_stress");
  }

  private static String with(String piece, String replacement) {
    assertTrue(FILE.contains(piece), piece);
    return FILE.replace(piece, replacement);
  }

  private static Finding onlyError(String text) {
    Outcome outcome = Snippet.check(text);
    assertEquals(1, outcome.findings().size(), outcome.findings().toString());
    assertTrue(outcome.hasErrors());
    assertFalse(Snippet.subjects(outcome).contains("C"));
    return outcome.findings().get(0);
  }
}
