package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.TextReader;

class FixesTest {
  private static final String SITE = "site S { latitude 50 ° longitude 8 ° } ";
  private static final String CHECK =
      SITE + "window W { glazing G size 1 m x 2 m } check C { window W site S } ";

  /** Each row: the mistake, the title of its first fix, and the text after it. A ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      glazing G { pane 4 } → Change to '4 mm' → glazing G { pane 4 mm }
      glazing G { pane 4 m } → Change to '4 mm' → glazing G { pane 4 mm }
      glazing G { pane 4 kg } → Change to '4 mm' → glazing G { pane 4 mm }
      glazing G { pane 4 mmm { edge cut } } → Change to '4 mm' → glazing G { pane 4 mm { edge cut } }
      glazing G { pane 4,5 mm } → Change to '4.5' → glazing G { pane 4.5 mm }
      glazing G { pane 4 mm { absorptance 8 } } → Change to '8 %' → glazing G { pane 4 mm { absorptance 8 % } }
      resistance R { formula EN16612 f_g 45 } → Change to '45 MPa' → resistance R { formula EN16612 f_g 45 MPa }
      resistance R { formula EN16612 kmod 0.5 } → Change to 'k_mod' → resistance R { formula EN16612 k_mod 0.5 }
      glazing G { pnae 4 mm } → Change to 'pane' → glazing G { pane 4 mm }
      Glazing G { pane 4 mm } → Change to 'glazing' → glazing G { pane 4 mm }
      glazing G { pane 4 mm { edge polishd } } → Change to 'polished' → glazing G { pane 4 mm { edge polished } }
      glazing G { pane 4 mm { toughened } } → Change to 'treatment toughened' → glazing G { pane 4 mm { treatment toughened } }
      glazing G { pane 4 mm spacer Warmedge } → Change to 'WarmEdge' → glazing G { pane 4 mm spacer WarmEdge }
      glazing G { pane = 4 mm } → Remove the '=' → glazing G { pane 4 mm }
      glazing G { pane:4 mm } → Remove the ':' → glazing G { pane 4 mm }
      glazing G { pane 4 mm → Add the missing '}' → glazing G { pane 4 mm }
      glazing G {¶  pane 4 mm // thin¶glazing H { pane 6 mm } → Add the missing '}' → glazing G {¶  pane 4 mm // thin¶}¶glazing H { pane 6 mm }
      glazing G {¶  pane 4 mm { edge cut → Add the 2 missing '}' → glazing G {¶  pane 4 mm { edge cut }¶}
      glazing G { pane 4 mm { edge cut  spacer WarmEdge } → Add '}' before 'spacer' → glazing G { pane 4 mm { edge cut }  spacer WarmEdge }
      glazing G pane 4 mm } → Add '{' before 'pane' → glazing G { pane 4 mm }
      glazing G { pane 4 mm edge cut } } → Add '{' before 'edge' → glazing G { pane 4 mm { edge cut } }
      glazing G { pane 4 mm } spacer WarmEdge } → Remove the '}' before 'spacer' → glazing G { pane 4 mm spacer WarmEdge }
      glazing G { pane 4 mm } } → Remove this '}' → glazing G { pane 4 mm }
      use U {¶  cold 9 °C¶  cold 8 °C¶  warm 20 °C¶} → Remove this 'cold 8 °C' → use U {¶  cold 9 °C¶  warm 20 °C¶}
      use U {¶  cold 9 °C // ours¶} → Add 'warm 26 °C' (an example: put in your own value) → use U {¶  cold 9 °C // ours¶  warm 26 °C¶}
      glazing G {} → Add 'pane 4 mm' (an example: put in your own value) → glazing G { pane 4 mm }
      """)
  void mendsTheMistake(String text, String title, String expected) {
    Typed typed = Typed.of(text.replace('¶', '\n'));
    assertFalse(typed.fixes().isEmpty(), typed.errors().toString());
    Fix fix = typed.fixes().get(0);
    assertEquals(title, fix.title().english());
    assertEquals(expected.replace('¶', '\n'), typed.after(fix.edits()));
    assertEquals(List.of(), Typed.of(typed.after(fix.edits())).errors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      glazing G { pane 4 mm } → Add 'absorptance 10 %' (an example: put in your own value)
      glazing G { pane 4 mm { absorptance 8 % } gap 9 mm pane 4 mm { absorptance 8 % } } → Add 'spacer WarmEdge'
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W site S method 2D steady } → Add 'frame Timber'
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W } → Add 'site S'
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W site S method 1D stedy } → Change to '1D steady'
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W facing S site S facing N } → Join them: 'facing S, N'
      glazing G { pane 4 mm { absorptance 8 % } coating on 2 {} } → Add 'normal emissivity 0.03' (an example: put in your own value)
      """)
  void givesACheckWhatItNeeds(String text, String title) {
    Typed typed = Typed.of(CHECK + text);
    Fix fix = typed.fixes().get(0);
    assertEquals(title, fix.title().english());
    assertEquals(List.of(), Typed.of(typed.after(fix.edits())).errors());
  }

  @Test
  void offersBothReadingsOfANumber() {
    for (String number : List.of("1.200", "1,200")) {
      assertEquals(
          List.of("Change to '1.2000'", "Change to '1200'"),
          titles("site S { latitude 50 ° longitude 8 ° altitude " + number + " m }"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"8.68 °W", "8.68 ° W", "8.68 W", "8 ° 30"})
  void neverDropsACompassLetterOrMinutes(String longitude) {
    assertEquals(List.of(), titles("site S { latitude 50 ° longitude " + longitude + " }"));
  }

  @Test
  void addsToAnImportedGlazing() {
    Typed typed = Typed.of("import \"g.glaz\" " + CHECK, "g.glaz", "glazing G { pane 4 mm }");
    Fix fix = typed.fixes().get(0);
    assertTrue(fix.title().english().endsWith("in line 1 of g.glaz"), fix.title().english());
    assertEquals(
        "glazing G { pane 4 mm { absorptance 10 % } }", typed.after(fix.edits(), "g.glaz"));
  }

  @Test
  void importsTheFileThatDefinesAName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("glass.glaz"), "glazing G { pane 4 mm }");
    Path file =
        Files.writeString(folder.resolve("main.glaz"), "window W { glazing G size 1 m x 2 m }");
    Document document = Document.open(Typed.ANALYSIS, file, TextReader.DISK);
    assertEquals(
        List.of(new Edit(file, new Span(0, 0), "import \"glass.glaz\"\n\n")),
        document.fixes(document.findings().get(0)).get(0).edits());
  }

  private static List<String> titles(String text) {
    return Typed.of(text).fixes().stream().map(fix -> fix.title().english()).toList();
  }
}
