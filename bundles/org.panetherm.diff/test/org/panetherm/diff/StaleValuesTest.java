package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.glazing.OpticalDataText;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** Values that outlive their build-up, and reservations that come and go. */
class StaleValuesTest {
  @TempDir Path folder;

  /** From position 2 to 3 the coating changes panes, and takes its share of the sun along. */
  @Test
  void aMovedCoatingIsNeverNoDifference() throws Exception {
    String before =
        """
 site M { latitude 48.14 °  longitude 11.51 °  altitude 525 m }
 glazing T {
   pane 4 mm { absorptance 14 % }  gap 16 mm { argon 90 % }
   pane 4 mm { absorptance 3.5 % }  gap 16 mm { argon 90 % }
   pane 4 mm { absorptance 5 % }
   coating on 2 { normal emissivity 0.03 }  coating on 5 { normal emissivity 0.03 }
   spacer WarmEdge
 }
 window W { glazing T  size 1 m x 2 m }
 check F { window W  site M  facing W  resistance EN16612 { k_e 1 } }
 """;
    String moved = Designs.edited(before, "coating on 2", "coating on 3");
    String text = new Designs(folder).texts(before, moved).text(false);
    assertTrue(
        text.contains(OpticalDataText.STALE_ABSORPTANCE.of(3, "1, 2, 3", "'T'").english()), text);
    assertFalse(text.contains(EffectText.SAME_RESULTS.of().english()), text);

    // Made-up absorptances of the new build-up show what the old ones hide.
    String renewed =
        Designs.edited(moved, "14 %", "7 %", "3.5 %", "9 %", "absorptance 5 %", "absorptance 4 %");
    Comparison comparison = new Designs(folder).texts(before, renewed);
    assertFalse(comparison.text(false).contains(EffectText.UNRELIABLE.of().english()));
    Effect check = comparison.effects().get(comparison.effects().size() - 1);
    List<Text> pane = check.lineTexts().get(1).find(EffectText.VERDICT).orElseThrow().arguments();
    assertEquals(
        "96 %", pane.get(2).find(ChangeText.STEP).orElseThrow().arguments().get(0).english());
    assertEquals(EffectText.VERDICT_TURNED.of(EffectText.FAILS), pane.get(3));
  }

  private static String glazing(String panes) {
    return "glazing G { "
        + panes
            .replace("+", "gap 16 mm")
            .replaceAll("(\\d+)/(\\d+)", "pane $1 mm { absorptance $2 % }")
            .replaceAll("on(\\d)", "coating on $1 { normal emissivity 0.03 }")
            .replaceAll(
                "(\\d+)s(\\d+)", "pane $1 mm { solar { transmittance $2 % reflectance 7 % } }")
        + " }";
  }

  /** "6/20" is a pane of 6 mm that absorbs 20 %, and "6s50" one that passes 50 %. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
6/20 + 4/5 | 8/20 + 4/5 | STALE_ABSORPTANCE | 1, 2
6/20 + 4/5 | 8/20 + 4/4 | STALE_ABSORPTANCE | 1
6/20 + 4/5 | 8/25 + 4/5 | |
6/20 + 4/5 | 4/12 + 4/5 | STALE_ABSORPTANCE | 2
6/20 + 4/5 | 4/5 + 6/20 | STALE_ABSORPTANCE | 1, 2
6/20 + 4/5 | 4/7 + 6/16 | |
6/20 + 4/5 | 6/20 + 4/6 + 4/5 | STALE_ABSORPTANCE | 1, 3
6/20 + 4/5 | 6/30 + 4/5 | |
6/20 + 4/5 on2 | 6/20 + 4/5 on3 | STALE_ABSORPTANCE | 1, 2
6/20 + 4/5 on2 | 6/14 + 4/9 on3 | |
6s50 + 4s80 | 8s50 + 4s80 | STALE_DATA | 1
6s50 + 4s80 | 6s50 + 4s80 on3 | STALE_DATA | 2
6s50 + 4s80 | 4s80 + 6s50 | |
6s50 + 4s80 | 8s42 + 4s80 | |
pane 4 mm { glass Clear } | pane 8 mm { glass Clear } | STALE_DATA | 1
pane 4 mm { glass Clear } | pane 8 mm { glass Clear rescaled } | |
pane 4 mm { glass LowE } | pane 4 mm { glass LowE flipped } | |
6/20 | pane 6 mm { absorptance 20 % treatment toughened } | |
""")
  void warnsOfWhatWasKept(String older, String newer, OpticalDataText stale, String panes)
      throws Exception {
    Comparison comparison = new Designs(folder).texts(glazing(older), glazing(newer));
    assertFalse(comparison.hasErrors(), comparison.messages().toString());
    String text = comparison.text(false);
    assertEquals(stale != null, text.contains(EffectText.UNRELIABLE.of().english()), text);
    if (stale != null) {
      Text warning =
          stale == OpticalDataText.STALE_DATA
              ? stale.of(panes, "'G'")
              : stale.of(panes.split(",").length, panes, "'G'");
      assertTrue(text.contains(warning.english()), text);
    }
  }

  @Test
  void aReservationComesAndGoes() throws Exception {
    String plain =
        Designs.edited(Designs.WHOLE, "absorptance 7 %", "absorptance 7 % treatment toughened");
    String reserved = Designs.edited(plain, "facing S, W", "facing S, W situation warm");
    Text passed = Standing.PASSED.headlineText();
    Text qualified = Standing.PASSED_WITH_RESERVATIONS.headlineText();
    Comparison comes = new Designs(folder).texts(plain, reserved);
    assertLines(EffectText.HEADLINE.of(passed, qualified), EffectText.RESERVATION_NEW, comes);
    assertTrue(
        comes.text(false).contains(EffectText.STILL.of("", EffectText.PASSES_RESERVED).english()));
    Comparison goes = new Designs(folder).texts(reserved, plain);
    assertLines(EffectText.HEADLINE.of(qualified, passed), EffectText.RESERVATION_LIFTED, goes);
  }

  private static void assertLines(Text first, Key next, Comparison comparison) {
    List<Text> lines = comparison.effects().get(comparison.effects().size() - 1).lineTexts();
    assertTrue(
        lines.contains(first) && lines.get(lines.indexOf(first) + 1).has(next), lines::toString);
  }
}
