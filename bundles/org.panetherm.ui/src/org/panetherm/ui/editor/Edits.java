package org.panetherm.ui.editor;

import java.util.List;
import org.eclipse.text.edits.ReplaceEdit;
import org.panetherm.ide.Edit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.text.edits.TextEdit;
/** Carries out edits. */
public final class Edits {
  private Edits() {}

  /** The edits of one file as one. */
  public static TextEdit combine(List<Edit> edits) {
    var all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
    return all;
  }

  /** Changes a viewer's text in one step of its undo history. */
  static void apply(ITextViewer viewer, List<Edit> edits) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      combine(edits).apply(viewer.getDocument(), TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    } finally {
      target.endCompoundChange();
    }
  }
}
