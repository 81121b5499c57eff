package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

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
import org.panetherm.ide.fix.FixText;
import org.panetherm.text.Text;

class FixesTest {
  private static final String SITE = "site S { latitude 50 ° longitude 8 ° } ";
  private static final String CHECK =
      SITE + "window W { glazing G size 1 m x 2 m } check C { window W site S } ";

  /**
   * Each row: the mistake, the key and arguments of its first fix, and the text after it. A ¶ ends
   * a line.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      glazing G { pane 4 } → CHANGE; 4 mm → glazing G { pane 4 mm }
      glazing G { pane 4 m } → CHANGE; 4 mm → glazing G { pane 4 mm }
      glazing G { pane 4 kg } → CHANGE; 4 mm → glazing G { pane 4 mm }
      glazing G { pane 4 mmm { edge cut } } → CHANGE; 4 mm → glazing G { pane 4 mm { edge cut } }
      glazing G { pane 4,5 mm } → CHANGE; 4.5 → glazing G { pane 4.5 mm }
      glazing G { pane 4 mm { absorptance 8 } } → CHANGE; 8 % → glazing G { pane 4 mm { absorptance 8 % } }
      resistance R { formula EN16612 f_g 45 } → CHANGE; 45 MPa → resistance R { formula EN16612 f_g 45 MPa }
      resistance R { formula EN16612 kmod 0.5 } → CHANGE; k_mod → resistance R { formula EN16612 k_mod 0.5 }
      glazing G { pnae 4 mm } → CHANGE; pane → glazing G { pane 4 mm }
      Glazing G { pane 4 mm } → CHANGE; glazing → glazing G { pane 4 mm }
      glazing G { pane 4 mm { edge polishd } } → CHANGE; polished → glazing G { pane 4 mm { edge polished } }
      glazing G { pane 4 mm { toughened } } → CHANGE; treatment toughened → glazing G { pane 4 mm { treatment toughened } }
      glazing G { pane 4 mm spacer Warmedge } → CHANGE; WarmEdge → glazing G { pane 4 mm spacer WarmEdge }
      glazing G { pane = 4 mm } → REMOVE_SIGN; = → glazing G { pane 4 mm }
      glazing G { pane:4 mm } → REMOVE_SIGN; : → glazing G { pane 4 mm }
      glazing G { pane 4 mm → ADD_BRACE → glazing G { pane 4 mm }
      glazing G {¶  pane 4 mm // thin¶glazing H { pane 6 mm } → ADD_BRACE → glazing G {¶  pane 4 mm // thin¶}¶glazing H { pane 6 mm }
      glazing G {¶  pane 4 mm { edge cut → ADD_BRACES; 2 → glazing G {¶  pane 4 mm { edge cut }¶}
      glazing G { pane 4 mm { edge cut  spacer WarmEdge } → ADD_BEFORE; }; 'spacer' → glazing G { pane 4 mm { edge cut }  spacer WarmEdge }
      glazing G pane 4 mm } → ADD_BEFORE; {; 'pane' → glazing G { pane 4 mm }
      glazing G { pane 4 mm edge cut } } → ADD_BEFORE; {; 'edge' → glazing G { pane 4 mm { edge cut } }
      glazing G { pane 4 mm } spacer WarmEdge } → REMOVE_BRACE_BEFORE; 'spacer' → glazing G { pane 4 mm spacer WarmEdge }
      glazing G { pane 4 mm } } → REMOVE_THIS; '}' → glazing G { pane 4 mm }
      use U {¶  cold 9 °C¶  cold 8 °C¶  warm 20 °C¶} → REMOVE_THIS; 'cold 8 °C' → use U {¶  cold 9 °C¶  warm 20 °C¶}
      use U {¶  cold 9 °C // ours¶} → ADD_EXAMPLE; warm 26 °C → use U {¶  cold 9 °C // ours¶  warm 26 °C¶}
      glazing G {} → ADD_EXAMPLE; pane 4 mm → glazing G { pane 4 mm }
      """)
  void mendsTheMistake(String text, String title, String expected) {
    Typed typed = Typed.of(text.replace('¶', '\n'));
    assertFalse(typed.fixes().isEmpty(), typed.errors().toString());
    Fix fix = typed.fixes().get(0);
    assertEquals(title(title), fix.title());
    assertEquals(expected.replace('¶', '\n'), typed.after(fix.edits()));
    assertEquals(List.of(), Typed.of(typed.after(fix.edits())).errors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      glazing G { pane 4 mm } → ADD_EXAMPLE; absorptance 10 %
      glazing G { pane 4 mm { absorptance 8 % } gap 9 mm pane 4 mm { absorptance 8 % } } → ADD; spacer WarmEdge
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W site S method 2D steady } → ADD; frame Timber
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W } → ADD; site S
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W site S method 1D stedy } → CHANGE; 1D steady
      glazing G { pane 4 mm { absorptance 8 % } } check D { window W facing S site S facing N } → JOIN; 'facing S, N'
      glazing G { pane 4 mm { absorptance 8 % } coating on 2 {} } → ADD_EXAMPLE; normal emissivity 0.03
      """)
  void givesACheckWhatItNeeds(String text, String title) {
    Typed typed = Typed.of(CHECK + text);
    Fix fix = typed.fixes().get(0);
    assertEquals(title(title), fix.title());
    assertEquals(List.of(), Typed.of(typed.after(fix.edits())).errors());
  }

  @Test
  void offersBothReadingsOfANumber() {
    for (String number : List.of("1.200", "1,200")) {
      assertEquals(
          List.of(FixText.CHANGE.of("1.2000"), FixText.CHANGE.of("1200")),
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
    assertEquals(
        FixText.ELSEWHERE.of(FixText.ADD_EXAMPLE.of("absorptance 10 %"), 1, "g.glaz"), fix.title());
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

  private static Text title(String row) {
    List<String> parts = List.of(row.split("; "));
    return FixText.valueOf(parts.get(0))
        .of(
            parts.stream()
                .skip(1)
                .map(part -> part.matches("\\d") ? (Object) Integer.valueOf(part) : part)
                .toArray());
  }

  private static List<Text> titles(String text) {
    return Typed.of(text).fixes().stream().map(Fix::title).toList();
  }
}
