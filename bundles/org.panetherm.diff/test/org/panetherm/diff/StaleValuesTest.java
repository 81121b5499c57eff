package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that outlive their build-up, and reservations that come and go. */
class StaleValuesTest {
  @TempDir Path folder;

  @Test
  void aMovedCoatingIsNeverNoDifference() throws DiffException {
    Path faults = Path.of("../../../shared/faults/verdicts");
    assumeTrue(Files.isDirectory(faults));
    String text =
        new Designs(faults).compare("coating-before.glaz", "coating-after.glaz").text(false);
    assertTrue(
        text.contains("absorptances of panes 1, 2, 3 of 'T' belong to the old build-up"), text);
    assertFalse(text.contains("No result differs"), text);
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
6/20 + 4/5 | 8/20 + 4/5 | absorptances of panes 1, 2
6/20 + 4/5 | 8/20 + 4/4 | absorptance of pane 1
6/20 + 4/5 | 8/25 + 4/5 |
6/20 + 4/5 | 4/12 + 4/5 | absorptance of pane 2
6/20 + 4/5 | 4/5 + 6/20 | absorptances of panes 1, 2
6/20 + 4/5 | 4/7 + 6/16 |
6/20 + 4/5 | 6/20 + 4/6 + 4/5 | absorptances of panes 1, 3
6/20 + 4/5 | 6/30 + 4/5 |
6/20 + 4/5 on2 | 6/20 + 4/5 on3 | absorptances of panes 1, 2
6/20 + 4/5 on2 | 6/14 + 4/9 on3 |
6s50 + 4s80 | 8s50 + 4s80 | optical data of pane 1
6s50 + 4s80 | 6s50 + 4s80 on3 | optical data of pane 2
6s50 + 4s80 | 4s80 + 6s50 |
6s50 + 4s80 | 8s42 + 4s80 |
pane 4 mm { glass Clear } | pane 8 mm { glass Clear } | optical data of pane 1
pane 4 mm { glass Clear } | pane 8 mm { glass Clear rescaled } |
pane 4 mm { glass LowE } | pane 4 mm { glass LowE flipped } |
6/20 | pane 6 mm { absorptance 20 % treatment toughened } |
""")
  void warnsOfWhatWasKept(String older, String newer, String stale) throws Exception {
    Comparison comparison = new Designs(folder).texts(glazing(older), glazing(newer));
    assertFalse(comparison.hasErrors(), comparison.messages().toString());
    String text = comparison.text(false);
    assertEquals(stale != null, text.contains("cannot be relied on"), text);
    assertTrue(stale == null || text.contains(stale + " of 'G'"), text);
  }

  @Test
  void aReservationComesAndGoes() throws Exception {
    String plain =
        Designs.edited(Designs.WHOLE, "absorptance 7 %", "absorptance 7 % treatment toughened");
    String reserved = Designs.edited(plain, "facing S, W", "facing S, W situation warm");
    String text = new Designs(folder).texts(plain, reserved).text(false);
    assertTrue(
        text.contains("verdict PASSED to PASSED WITH RESERVATIONS\n    new reservation: "), text);
    assertTrue(text.contains("still passes with reservations"), text);
    text = new Designs(folder).texts(reserved, plain).text(false);
    assertTrue(
        text.contains("verdict PASSED WITH RESERVATIONS to PASSED\n    reservation lifted: "),
        text);
  }
}
