package org.panetherm.ui.navigation;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.panetherm.dsl.TextReader;
import org.panetherm.ide.Document;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Span;
import org.panetherm.text.Refusal;
import org.panetherm.ui.editor.EditorCommand;
import org.panetherm.ui.live.ReadOnce;

/** Renames a definition in all files, as one step that can be undone. */
public final class Rename extends EditorCommand {
  private static final String TITLE = "Rename";

  /** The command's parameter; without it the user is asked. */
  private static final String NEW_NAME = "org.panetherm.ui.rename.name";

  @Override
  protected void run(Target target) throws ExecutionException {
    var reader = new ReadOnce();
    Optional<Document> document = target.session().parse(reader);
    if (document.isEmpty()) {
      return;
    }

    try {
      Span old = document.get().renameTarget(target.caret());
      rename(
          target, document.get(), document.get().text().substring(old.offset(), old.end()), reader);
    } catch (Refusal refusal) {
      target.refuse(refusal.getMessage());
    } catch (InterruptedException cancelled) {
      target.refuse("Nothing was renamed.");
    }
  }

  /** Asks again after a name that is refused. */
  private static void rename(Target target, Document document, String old, TextReader reader)
      throws InterruptedException {
    Shell shell = target.editor().getSite().getShell();
    int caret = target.caret();
    Optional<String> given = Optional.ofNullable(target.event().getParameter(NEW_NAME));
    Optional<String> name =
        given.or(() -> ask(shell, "New name for " + old + ", in all files:", old));
    while (name.isPresent() && !name.get().equals(old)) {
      String wanted = name.get();
      try {
        List<Edit> edits = new ArrayList<>();
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(
                monitor -> {
                  try {
                    edits.addAll(
                        document.rename(caret, wanted, Places.around(document.resource().path())));
                  } catch (Refusal | CoreException e) {
                    throw new InvocationTargetException(e);
                  }
                });
        FileEdits.perform(TITLE + " " + old + " to " + wanted, edits, reader);
        return;
      } catch (InvocationTargetException e) {
        String reason = e.getCause().getMessage();
        if (e.getCause() instanceof RuntimeException defect) {
          throw defect;
        }
        target.refuse(reason);
        name = given.isPresent() ? Optional.empty() : ask(shell, reason, wanted);
      }
    }
  }

  private static Optional<String> ask(Shell shell, String message, String name) {
    var dialog = new InputDialog(shell, TITLE, message, name, typed -> typed.isBlank() ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }
}
