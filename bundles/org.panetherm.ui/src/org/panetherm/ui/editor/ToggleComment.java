package org.panetherm.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.panetherm.ide.Edit;
import org.panetherm.ide.Span;
import org.panetherm.ui.live.Buffers;

/** Turns the selected lines into comments, or back if they all are. */
public final class ToggleComment extends EditorCommand {
  @Override
  protected void run(Target target) throws ExecutionException {
    Optional<Path> file = Buffers.pathOf(target.session().text());
    if (file.isEmpty() || !target.isWritable()) {
      return;
    }
    var selection = (ITextSelection) target.viewer().getSelectionProvider().getSelection();
    IDocument text = target.session().text();
    List<Edit> adding = new ArrayList<>();
    List<Edit> removing = new ArrayList<>();
    try {
      for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
        int start = text.getLineOffset(number);
        String line = text.get(start, text.getLineLength(number));
        if (!line.isBlank()) {
          adding.add(new Edit(file.get(), new Span(start, 0), "//"));
        }
        if (line.stripLeading().startsWith("//")) {
          removing.add(new Edit(file.get(), new Span(start + line.indexOf("//"), 2), ""));
        }
      }
    } catch (BadLocationException e) {
      throw new ExecutionException("The selection lies outside the text.", e);
    }
    List<Edit> edits = removing.size() == adding.size() ? removing : adding;
    Edits.apply(target.viewer(), edits);
  }
}
