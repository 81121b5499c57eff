package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.syntax.Layout;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Term;
import org.panetherm.text.Refusal;

class DocumentTest {
  private static final String RICH =
      """
      import "a.glaz" /* all kinds of statement */
      glazing "G 1" { laminate { ply 4 mm } gap 9 mm { argon 90 % } coating on 1 { normal emissivity 0.1 } }
      resistance R { formula EN16612  k_mod 0.5 }
      check C { site A  method 1D steady, 2D steady  situation cold transition
        shadow polygon { corner 0 m x 1 m }, L 1 m mirrored  resistance R { f_g 45 MPa } } // end
      """;

  @Test
  void aKeywordThatServesAsANameIsAName() {
    String text =
        "site window { oops latitude 5 ° } check C { site window facing S accuracy fine source \"a\" } // b";
    assertEquals(
        "site:KEYWORD window:DEFINITION latitude:KEYWORD 5:NUMBER °:UNIT check:KEYWORD C:DEFINITION site:KEYWORD"
            + " window:REFERENCE facing:KEYWORD S:CHOICE accuracy:KEYWORD fine:CHOICE source:KEYWORD \"a\":STRING // b:COMMENT",
        Colouring.tokens(text).stream()
            .map(
                token ->
                    text.substring(token.span().offset(), token.span().end()) + ":" + token.kind())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void outlineAndFoldsSurviveAMistake() {
    Typed typed =
        Typed.of(
            "// a\n// b\nglazing G {\n pnae 4 mm\n gap  9 mm\n laminate {\n ply 4 mm }\n spacer X\nsite S { }");
    List<Symbol> outline = typed.document().outline();
    assertEquals(List.of("G", "S"), outline.stream().map(Symbol::label).toList());
    assertEquals(
        List.of("gap 9 mm", "laminate"),
        outline.get(0).children().stream().map(Symbol::label).toList());
    assertEquals(
        List.of("// a\n// b", typed.text(outline.get(0).whole()), "laminate {\n ply 4 mm }"),
        typed.document().folds().stream().map(typed::text).toList());
  }

  @Test
  void formattingTouchesOnlyTheBlanksThatDiffer() {
    Typed typed = Typed.of("use U {\n    cold   9 °C // c  \n    warm 20 °C\n}\n");
    assertEquals(
        List.of("   ", "  \n    "),
        typed.document().format().stream().map(edit -> typed.text(edit.span())).toList());
    Typed rich = Typed.of("  " + RICH.replace("\n", " \r\n"));
    assertEquals(
        Layout.format(rich.document().resource().structure()),
        rich.after(rich.document().format()));
    assertEquals(List.of(), Typed.of("use   U {").document().format());
  }

  @Test
  void theElementAtAValueIsItsOwner() {
    Typed typed = Typed.of("glazing G { pane 4 mm { absorptance |8 % } }");
    assertEquals(
        "MonolithicPane",
        typed.document().elementAt(typed.caret()).orElseThrow().eClass().getName());
  }

  @Test
  void everyWordOfTheLibraryAndTheExamplesHasARoleAndAHover() throws IOException {
    List<Document> documents = new ArrayList<>();
    Typed.ANALYSIS
        .catalogue()
        .library()
        .forEach(file -> documents.add(Document.ofLibrary(Typed.ANALYSIS, file.name())));
    try (Stream<Path> files = Files.walk(Path.of("../../examples"))) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString().endsWith(".glaz")
                          && !path.startsWith("../../examples/plugin"))
              .toList()) {
        documents.add(Document.open(Typed.ANALYSIS, file, TextReader.DISK));
      }
    }
    for (Document document : documents) {
      for (Term term : document.resource().structure().sketch().terms()) {
        assertTrue(
            term.role() != null
                && (term.lexeme().type() == Lexeme.Type.SIGN
                    || document.hover(term.start()).isPresent()),
            () -> term.lexeme() + " in " + document.resource().path());
      }
    }
  }

  @Test
  void everyServiceAnswersAtEveryOffsetAndInEveryTruncation() throws IOException {
    for (String text : List.of(Typed.example("darmstadt.glaz"), RICH)) {
      ask(text, IntStream.rangeClosed(0, text.length()));
      IntStream.range(0, text.length())
          .parallel()
          .forEach(
              end -> {
                // A cut changes most near itself, so only the cuts at line ends are asked all over.
                int first = text.charAt(end) == '\n' ? 0 : Math.max(0, end - 3);
                ask(text.substring(0, end), IntStream.rangeClosed(first, end));
              });
    }
  }

  @Test
  void everyServiceAnswersInDamagedText() {
    Random random = new Random(5);
    String[] words = RICH.split("(?<=\\s)");
    for (int round = 0; round < 300; round++) {
      String[] damaged = words.clone();
      for (int slip = 0; slip < 3; slip++) {
        damaged[random.nextInt(words.length)] =
            random.nextBoolean() ? "" : words[random.nextInt(words.length)];
      }
      String text = String.join("", damaged);
      ask(text, random.ints(25, 0, text.length() + 1));
    }
  }

  /** Nothing may be thrown, and every span must lie in the text. */
  private static void ask(String text, IntStream offsets) {
    Typed typed = Typed.of(text, "a.glaz", "site A { latitude 50 ° longitude 8 ° }");
    Document document = typed.document();
    List<Span> spans = new ArrayList<>(document.folds());
    document.tokens().forEach(token -> spans.add(token.span()));
    document.outline().forEach(symbol -> spans.addAll(List.of(symbol.whole(), symbol.head())));
    assertEquals(text.replaceAll("\\s", ""), typed.after(document.format()).replaceAll("\\s", ""));
    document
        .findings()
        .forEach(
            finding ->
                document
                    .fixes(finding)
                    .forEach(fix -> assertNotEquals(text, typed.after(fix.edits()))));
    offsets.forEach(
        offset -> {
          for (Proposal proposal : document.complete(offset)) {
            assertTrue(proposal.replaced().touches(offset), text);
            spans.add(proposal.replaced());
          }
          document.hover(offset).ifPresent(hover -> spans.add(hover.span()));
          document.elementAt(offset);
          document.definition(offset);
          document.references(offset, List.of());
          try {
            spans.add(document.renameTarget(offset));
            assertFalse(document.rename(offset, "New", List.of()).isEmpty(), text);
          } catch (Refusal refusal) {
            assertTrue(refusal.getMessage().endsWith("."), text);
          }
        });
    assertTrue(
        spans.stream()
            .allMatch(
                span -> span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length()),
        text);
  }
}
