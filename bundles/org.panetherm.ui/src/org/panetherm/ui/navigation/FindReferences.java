package org.panetherm.ui.navigation;

import java.util.Optional;
import org.eclipse.search.ui.NewSearchUI;
import org.panetherm.ide.Span;
import org.panetherm.ide.Token;
import org.panetherm.ui.editor.EditorCommand;

/** Lists the uses of the name at the caret in the Search view. */
public final class FindReferences extends EditorCommand {
  @Override
  protected void run(Target target) {
    int caret = target.caret();
    target
        .session()
        .parse()
        .ifPresent(
            document -> {
              Optional<Span> word =
                  document.tokens().stream()
                      .filter(
                          token ->
                              token.kind() == Token.Kind.DEFINITION
                                  || token.kind() == Token.Kind.REFERENCE)
                      .map(Token::span)
                      .filter(span -> span.touches(caret))
                      .findFirst();
              if (word.isPresent()) {
                NewSearchUI.runQueryInBackground(new ReferenceSearch(document, word.get()));
              } else {
                target.refuse("Put the caret on a name to find its references.");
              }
            });
  }
}
