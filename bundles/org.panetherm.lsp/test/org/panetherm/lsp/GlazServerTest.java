package org.panetherm.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.lsp.Editor.answer;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.validation.QuantityText;

/** Talks to the server as a client does. */
class GlazServerTest {
  private static final String PARTS =
      """
      glazing Double {
          pane 6 mm { absorptance 60 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 5 % }
          spacer WarmEdge
      }
      window Office { glazing Double  size 1000 mm x 2000 mm  frame Timber }
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      """;
  private static final String CHECK =
      "check Study { window Office  site Darmstadt  facing S  resistance EN16612 }\n";
  private static final String IMPORT = "import \"parts.glaz\"\n";

  @TempDir Path folder;

  @Test
  void aMistakeIsPlacedInUtf16UnitsAndFixed() throws Exception {
    try (var editor = new Editor(folder, false)) {
      var file =
          editor.open(
              "Süd ost.glaz",
              (PARTS + "/* 🌞 */ " + CHECK.replace("Office", "Ofice")).replace("\n", "\r\n"));
      Diagnostic mistake = editor.await(file, found -> !found.isEmpty()).get(0);
      assertEquals(range(8, 30, 35), mistake.getRange());
      var actions =
          answer(
              editor.documents.codeAction(
                  new CodeActionParams(
                      file, mistake.getRange(), new CodeActionContext(List.of(mistake)))));
      TextEdit fix = actions.get(0).getRight().getEdit().getChanges().get(file.getUri()).get(0);
      editor.type(file, fix.getRange(), fix.getNewText());
      assertEquals(
          range(1, 4, 13), editor.await(file, GlazServerTest::onlyVerdicts).get(0).getRange());
    }
  }

  @Test
  void allMistakesOfABlockComeAtOnceInTheServersLanguage() throws Exception {
    try (var editor = new Editor(folder, false, Locale.GERMAN)) {
      var file =
          editor.open(
              "a.glaz", "glazing G {\n pane 4,5 mm\n gpa 16 mm\n pane 4 MM\n spacer Nil\n}");
      List<Diagnostic> mistakes = editor.await(file, found -> !found.isEmpty());
      assertEquals(
          List.of(Codes.DECIMAL_COMMA, Codes.MISSPELT_KEYWORD, Codes.UNIT, Codes.UNKNOWN_NAME),
          mistakes.stream().map(one -> one.getCode().getLeft()).toList());
      assertEquals(
          QuantityText.DECIMAL_COMMA.of("'4.5'").in(Locale.GERMAN),
          mistakes.get(0).getMessage().getLeft());
      var actions =
          answer(
              editor.documents.codeAction(
                  new CodeActionParams(
                      file, mistakes.get(1).getRange(), new CodeActionContext(mistakes))));
      assertEquals("In 'gap' ändern", actions.get(0).getRight().getTitle());
    }
  }

  @Test
  void oneDimensionalResultsFollowTyping() throws Exception {
    try (var editor = new Editor(folder, false)) {
      var file = editor.open("a.glaz", PARTS + CHECK);
      assertEquals(
          new Position(1, 34),
          editor.awaitHint(file, 1, text -> text.contains("FAILS")).getPosition());
      editor.type(file, range(1, 28, 30), "2");
      editor.awaitHint(file, 8, text -> text.startsWith("passes"));
      editor.await(file, List::isEmpty);
    }
  }

  @Test
  void slowResultsFollowSavingWhichCancelsTheCalculationBefore() throws Exception {
    try (var editor = new Editor(folder, false)) {
      var file =
          editor.open(
              "a.glaz",
              PARTS + CHECK.replace("facing S", "facing all  method 3D transient  accuracy fine"));
      editor.awaitHint(file, 8, "not calculated yet"::equals);
      editor.type(
          file,
          null,
          PARTS + CHECK.replace("facing S", "facing S  method 2D steady  accuracy draft"));
      editor.documents.didSave(new DidSaveTextDocumentParams(file));
      editor.awaitHint(file, 1, text -> text.contains("2D steady") && !text.contains("stale"));
      editor.await(
          file,
          found ->
              found.stream()
                  .anyMatch(one -> one.getMessage().getLeft().contains("fails at pane 1")));
      editor.type(file, range(1, 9, 10), "8");
      editor.awaitHint(file, 1, text -> text.contains("stale"));
      editor.await(file, List::isEmpty);
    }
  }

  @Test
  void openDocumentsOverrideTheDiskForTheirDependants() throws Exception {
    try (var editor = new Editor(folder, true)) {
      var file = editor.open("a.glaz", IMPORT + CHECK);
      var parts = editor.id("parts.glaz");
      editor.await(file, found -> !found.isEmpty());
      Files.writeString(folder.resolve("parts.glaz"), PARTS);
      editor
          .server
          .getWorkspaceService()
          .didChangeWatchedFiles(
              new DidChangeWatchedFilesParams(
                  List.of(new FileEvent(parts.getUri(), FileChangeType.Created))));
      editor.await(file, List::isEmpty);
      assertEquals(
          range(1, 4, 13), editor.await(parts, GlazServerTest::onlyVerdicts).get(0).getRange());

      editor.open("parts.glaz", PARTS);
      editor.type(parts, range(6, 7, 13), "Hall");
      editor.await(file, found -> !found.isEmpty());
      editor.documents.didClose(new DidCloseTextDocumentParams(parts));
      editor.await(file, List::isEmpty);
      editor.await(parts, GlazServerTest::onlyVerdicts);
      editor.documents.didClose(new DidCloseTextDocumentParams(file));
      editor.await(parts, List::isEmpty);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void completionHasFieldsOnlyForClientsThatTakeThem(boolean plain) throws Exception {
    try (var editor = new Editor(folder, plain)) {
      var file = editor.open("a.glaz", "gla");
      var edits =
          answer(editor.documents.completion(new CompletionParams(file, new Position(0, 3))))
              .getLeft()
              .stream()
              .map(item -> item.getTextEdit().getLeft())
              .toList();
      assertTrue(
          edits.stream()
              .anyMatch(
                  edit ->
                      edit.getNewText().contains("pane")
                          && edit.getRange().equals(range(0, 0, 3))));
      assertEquals(plain, edits.stream().noneMatch(edit -> edit.getNewText().contains("$")));
    }
  }

  @Test
  void fieldsLeaveTheirDefaults() {
    assertEquals("pane 4 mm { $} }", Protocol.withoutFields("pane ${1:4 mm} { ${2:\\$\\}}$0 }"));
  }

  @Test
  void aDefinitionInTheLibraryOpensAsACopy() throws Exception {
    Files.writeString(folder.resolve("a.glaz"), PARTS);
    try (var editor = new Editor(folder, false)) {
      var file = editor.open("a.glaz", PARTS);
      Location target =
          answer(editor.documents.definition(new DefinitionParams(file, new Position(4, 13))))
              .getLeft()
              .get(0);
      Path copy = Path.of(URI.create(target.getUri()));
      Position start = target.getRange().getStart();
      assertTrue(
          Files.readAllLines(copy)
              .get(start.getLine())
              .startsWith("WarmEdge", start.getCharacter()));
      var library = editor.open(copy.toString(), Files.readString(copy));
      var uses =
          answer(
              editor.documents.references(
                  new ReferenceParams(library, start, new ReferenceContext(false))));
      assertTrue(uses.contains(new Location(file.getUri(), range(4, 11, 19))), uses::toString);
      var refusal =
          assertThrows(
              ExecutionException.class,
              () ->
                  answer(editor.documents.prepareRename(new PrepareRenameParams(library, start))));
      assertTrue(refusal.getCause().getMessage().contains("library"), refusal::toString);
    }
  }

  @Test
  void renamingReachesFilesThatAreNotOpen() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("south")).resolve("a.glaz"),
        "import \"../parts.glaz\"\r\n" + CHECK);
    try (var editor = new Editor(folder, false)) {
      var parts = editor.open("parts.glaz", PARTS);
      var caret = new Position(6, 9);
      assertEquals(
          range(6, 7, 13),
          answer(editor.documents.prepareRename(new PrepareRenameParams(parts, caret))).getFirst());
      assertEquals(
          Map.of(
              parts.getUri(),
              List.of(new TextEdit(range(6, 7, 13), "Hall")),
              editor.id("south/a.glaz").getUri(),
              List.of(new TextEdit(range(1, 21, 27), "Hall"))),
          answer(editor.documents.rename(new RenameParams(parts, caret, "Hall"))).getChanges());
    }
  }

  @Test
  void aDocumentIsExplainedOutlinedFoldedColouredAndFormatted() throws Exception {
    try (var editor = new Editor(folder, false)) {
      var file =
          editor.open(
              "a.glaz",
              "/* a\r\nb */\r\nsite  Here {\r\n    latitude 50 °\r\n    longitude 8 °\r\n}\r\n");
      assertEquals(
          range(3, 4, 12),
          answer(editor.documents.hover(new HoverParams(file, new Position(3, 6)))).getRange());
      assertTrue(
          answer(editor.documents.documentSymbol(new DocumentSymbolParams(file)))
              .get(0)
              .getRight()
              .getName()
              .contains("Here"));
      assertEquals(
          Set.of("0-1", "2-4"),
          answer(editor.documents.foldingRange(new FoldingRangeRequestParams(file))).stream()
              .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
              .collect(Collectors.toSet()));
      int comment = Protocol.LEGEND.getTokenTypes().indexOf("comment");
      int keyword = Protocol.LEGEND.getTokenTypes().indexOf("keyword");
      assertEquals(
          List.of(0, 0, 4, comment, 0, 1, 0, 4, comment, 0, 1, 0, 4, keyword, 0),
          answer(editor.documents.semanticTokensFull(new SemanticTokensParams(file)))
              .getData()
              .subList(0, 15));
      var format = new DocumentFormattingParams(file, new FormattingOptions(4, true));
      var edits = answer(editor.documents.formatting(format));
      assertEquals(1, edits.size(), edits::toString);
      editor.type(file, edits.get(0).getRange(), edits.get(0).getNewText());
      assertEquals(List.of(), answer(editor.documents.formatting(format)));
    }
  }

  @Test
  void aDocumentWithoutAFileIsServed() throws Exception {
    try (var editor = new Editor(folder, true)) {
      editor.documents.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem("untitled:Untitled-1", "glaz", 1, PARTS + CHECK)));
      editor.await(new TextDocumentIdentifier("untitled:Untitled-1"), GlazServerTest::onlyVerdicts);
    }
  }

  private static boolean onlyVerdicts(List<Diagnostic> found) {
    return !found.isEmpty()
        && found.stream()
            .allMatch(diagnostic -> diagnostic.getCode().getLeft().equals(Codes.VERDICT));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }
}
