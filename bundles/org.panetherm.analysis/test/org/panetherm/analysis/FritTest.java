package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.results.PaneResult;

/** A frit is enamel. The expected values are those of the same glass marked 'enamelled'. */
class FritTest {
  private static PaneResult pane(String glass, String thing) {
    Outcome outcome =
        Snippet.check(
            """
            site M { latitude 48.14 ° longitude 11.51 ° altitude 525 m }
            glazing G { %s }
            window W { glazing G size 1.35 m x 0.9 m %s }
            check C { window W site M facing S resistance EN16612 }
            """
                .formatted(glass, thing.replace("~", "transmittance 20 % reflectance 25 %")));
    return Snippet.subject(outcome, "C").getPanes().get(0);
  }

  @Test
  void aFritWeakensItsPane() {
    String glass = "pane 6 mm { glass Clear rescaled treatment heat-strengthened %s }";
    var implied = pane(glass.formatted(""), "frit on 2 { ~ }").getVerdict();
    var marked = pane(glass.formatted("enamelled"), "frit on 2 { ~ }").getVerdict();
    assertFalse(implied.isPassed());
    assertEquals(marked.getUtilisation(), implied.getUtilisation());
    assertEquals(1.33, implied.getUtilisation(), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "frit on 1 { ~ }, enamelled toughened + heat-strengthened",
    "frit on 2 { ~ covers top 50 mm }, toughened + enamelled heat-strengthened",
    "paint on 2 { ~ }, toughened + heat-strengthened"
  })
  void inALaminateItWeakensThePlyThatItLiesOn(String thing, String plies) {
    String laminate =
        """
        laminate {
          ply 4 mm { treatment toughened } interlayer 0.76 mm ply 4 mm { treatment heat-strengthened }
          solar { transmittance 70 % reflectance 7 % }
        }
        """;
    assertEquals("4+4 mm " + plies, pane(laminate, thing).getDescription());
  }
}
