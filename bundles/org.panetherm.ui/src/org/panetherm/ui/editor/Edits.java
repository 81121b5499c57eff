package org.panetherm.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.panetherm.ide.Edit;

/** Carries out edits. */
public final class Edits {
  private Edits() {}

  /** The edits of one file as one. */
  public static TextEdit combine(List<Edit> edits) {
    var all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
    return all;
  }

  /** Where an offset lies after the edits. One inside a replaced stretch goes to its end. */
  private static int moved(int offset, List<Edit> edits) {
    return offset
        + edits.stream()
            .filter(edit -> edit.span().offset() < offset)
            .mapToInt(
                edit ->
                    edit.text().length()
                        - (Math.min(offset, edit.span().end()) - edit.span().offset()))
            .sum();
  }

  /** Changes a viewer's text in one step of its undo history, and keeps its selection. */
  static void apply(ITextViewer viewer, List<Edit> edits) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    Point selection = viewer.getSelectedRange();
    int start = moved(selection.x, edits);
    int end = moved(selection.x + selection.y, edits);
    target.beginCompoundChange();
    try {
      combine(edits).apply(viewer.getDocument(), TextEdit.NONE);
      viewer.setSelectedRange(start, end - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    } finally {
      target.endCompoundChange();
    }
  }
}
