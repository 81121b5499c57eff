package org.panetherm.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.panetherm.lsp.Editor.answer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviceActionsTest {
  private static final String GLAZING = "glazing Dark { pane 6 mm { absorptance 60 % } }\n";
  private static final String CHECK =
      """
      import "parts.glaz"
      climate Sun { irradiance 800 W/m²  outdoor -5 °C }
      window Front { glazing Dark  size 1 m x 2 m  frame Timber }
      check Trial { window Front  climate Sun  resistance EN16612 }
      """;

  @TempDir Path folder;

  @Test
  void theFixOnAnImportedPaneGivesTheStatedUtilisation() throws Exception {
    try (var editor = new Editor(folder, false)) {
      var parts = editor.open("parts.glaz", GLAZING);
      var file = editor.open("a.glaz", CHECK);
      assertEquals(List.of(), actions(editor, file, 1));
      CodeAction first = actions(editor, parts, 0).get(0);
      if (first.getCommand() != null) {
        // A busy machine may outlast the server's patience.
        run(editor, first.getCommand());
      }
      CodeAction fix = toughening(actions(editor, parts, 0));
      TextEdit edit = fix.getEdit().getChanges().get(parts.getUri()).get(0);
      editor.type(parts, edit.getRange(), edit.getNewText());
      String hint = editor.awaitHint(file, 3, text -> text.contains("passes")).getLabel().getLeft();
      String percent = hint.replaceAll(".*, (\\d+ %).*", "$1");
      assertEquals("Pane 1: toughened glass, " + percent + " in Trial", fix.getTitle());
      assertEquals(List.of(), actions(editor, parts, 0));
    }
  }

  @Test
  void aSlowMethodIsSearchedOnlyOnCommand() throws Exception {
    Files.writeString(folder.resolve("parts.glaz"), GLAZING);
    try (var editor = new Editor(folder, false)) {
      var file =
          editor.open(
              "a.glaz",
              CHECK.replace("resistance", "method 2D steady  accuracy draft  resistance"));
      editor.awaitHint(file, 3, text -> text.contains("FAILS"));
      CodeAction question = actions(editor, file, 3).get(0);
      assertEquals("Find the least changes that make pane 1 pass in Trial…", question.getTitle());
      run(editor, question.getCommand());
      assertEquals(
          Set.of(editor.id("parts.glaz").getUri()),
          toughening(actions(editor, file, 3)).getEdit().getChanges().keySet());
    }
  }

  private static void run(Editor editor, Command command) throws Exception {
    answer(
        editor
            .server
            .getWorkspaceService()
            .executeCommand(
                new ExecuteCommandParams(command.getCommand(), command.getArguments())));
  }

  private static CodeAction toughening(List<CodeAction> actions) {
    return actions.stream()
        .filter(one -> one.getTitle().contains("toughened"))
        .findFirst()
        .orElseThrow();
  }

  private static List<CodeAction> actions(Editor editor, TextDocumentIdentifier file, int line)
      throws Exception {
    var caret = new Range(new Position(line, 0), new Position(line, 0));
    return answer(
            editor.documents.codeAction(
                new CodeActionParams(file, caret, new CodeActionContext(List.of()))))
        .stream()
        .map(Either::getRight)
        .toList();
  }
}
