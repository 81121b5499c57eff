package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.text.Message;
import org.panetherm.text.Refusal;
import org.panetherm.text.Text;

class NavigationTest {
  private static final String IMPORT = "import \"a.glaz\" ";

  @Test
  void leadsToImportsAndIntoTheLibrary() {
    Typed name = Typed.of(IMPORT + "check C { facing = site A| }", "a.glaz", "use A {} site A {}");
    assertEquals(
        Optional.of(new Location(Typed.path("a.glaz"), new Span(14, 1))),
        name.document().definition(name.caret()));
    assertEquals(
        Optional.of(new Location(Typed.path("a.glaz"), new Span(0, 0))),
        name.document().definition(9));

    Typed gas = Typed.of("glazing G { gap 9 mm { ar|gon 90 % } }");
    Location place = gas.document().definition(gas.caret()).orElseThrow();
    assertTrue(place.isInLibrary());
    assertTrue(
        Document.ofLibrary(Typed.ANALYSIS, place.file().toString())
            .text()
            .startsWith("gas argon", place.span().offset() - 4));
  }

  @Test
  void referencesFollowMeaningAndNotSpelling() {
    Typed typed =
        Typed.of(
            "site |A {} use A {} check C { site A indoor A } // A",
            "user.glaz",
            "import \"main.glaz\" check D { site \"A\" }",
            "own.glaz",
            "import \"main.glaz\" site A {} check E { site A }",
            "stranger.glaz",
            "check F { site A }");
    assertEquals(
        List.of(
            new Location(Typed.MAIN, new Span(5, 1)),
            new Location(Typed.MAIN, new Span(34, 1)),
            new Location(Typed.path("user.glaz"), new Span(34, 3))),
        typed.document().references(typed.caret(), typed.files().keySet()));
  }

  @Test
  void renamesAcrossFilesAndKeepsTheLayout() throws Refusal {
    Typed typed =
        Typed.of(
            IMPORT + "check C {climate   A| situation A } // A",
            "a.glaz",
            "climate\tA{}\r\nsite A {}");
    List<Edit> edits = rename(typed, "Süd 3");
    assertEquals(
        IMPORT + "check C {climate   \"Süd 3\" situation \"Süd 3\" } // A", typed.after(edits));
    assertEquals("climate\t\"Süd 3\"{}\r\nsite A {}", typed.after(edits, "a.glaz"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "pane", "x", "m2", "1D", "a-b", "a-", "//", "“", "x2"})
  void anyNewNameStillMeansTheDefinition(String name) throws Refusal {
    Typed typed = Typed.of("gas\"|A\" {} glazing G { gap 9 mm { argon 5 % A 5 % } }");
    Typed renamed = Typed.of(typed.after(rename(typed, name)));
    assertTrue(renamed.document().resource().structure().isWellFormed(), renamed.document().text());
    assertEquals(name, renamed.document().resource().model().getDefinitions().get(0).getName());
    assertEquals(2, renamed.document().references(4, List.of()).size());
  }

  /**
   * Each row: the file, the file a.glaz, the new name, and the code of the refusal with some of its
   * arguments.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      si|te A {} → `` → B → no-name-here
      check C { site |A } → `` → B → not-found
      glazing G { spacer |WarmEdge } → `` → B → of-library
      spacer |A {} → `` → WarmEdge → taken-by-library
      site |A {} → `` → ` ` → empty
      site |A {} → `` → a"b → forbidden-sign
      site |A {} site A {} → `` → B → defined-twice
      site |A {} site B {} → `` → B → taken
      import "a.glaz" site |A {} check C { site B } → site B {} → B → taken; site; a.glaz
      site |A {} → import "main.glaz" site B {} check C { site A } → B → taken; site; a.glaz
      import "lost.glaz" site |A {} check C { site B } → `` → B → perhaps-taken
      site |A {} → import "main.glaz" check C { stie A } → B → hidden-use; 1; a.glaz
      site |A {} → imprt "main.glaz" check C { site A } → B → hidden-use
      site |A {} /* check C { site A } → `` → B → hidden-use
      """)
  void refusesARenameThatCouldDoHarm(String text, String other, String name, String words) {
    var refusal =
        (Message)
            assertThrows(Refusal.class, () -> rename(Typed.of(text, "a.glaz", other), name)).text();
    List<String> parts = List.of(words.split("; "));
    assertEquals(parts.get(0), refusal.code());
    assertTrue(
        Text.english(refusal.arguments()).containsAll(parts.subList(1, parts.size())),
        refusal.english());
  }

  @Test
  void aMistakeElsewhereDoesNotHinderARename() throws Refusal {
    Typed typed =
        Typed.of(
            "site |A {} glazing G { pnae } check C { site A }", "a.glaz", "check D { stie A }");
    assertEquals(
        "site B {} glazing G { pnae } check C { site B }", typed.after(rename(typed, "B")));
  }

  private static List<Edit> rename(Typed typed, String name) throws Refusal {
    return typed.document().rename(typed.caret(), name, typed.files().keySet());
  }
}
