package org.panetherm.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;

/** A command on the active .glaz editor. A refusal goes to the status line. */
public abstract class EditorCommand extends AbstractHandler {
  /** What a command works on. */
  protected record Target(
      ITextEditor editor, ITextViewer viewer, Session session, ExecutionEvent event) {
    public int caret() {
      return viewer.getSelectedRange().x;
    }

    /** Whether the text may be changed; the user is asked about a read-only file. */
    public boolean isWritable() {
      return editor.isEditable() && ((ITextEditorExtension2) editor).validateEditorInputState();
    }

    /** Says why nothing happened, until the user goes on. */
    public void refuse(String sentence) {
      IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
      line.setMessage(true, sentence, null);
      List<Integer> goingOn = List.of(SWT.Modify, SWT.MouseDown, SWT.FocusOut);
      Listener clear =
          new Listener() {
            @Override
            public void handleEvent(Event next) {
              goingOn.forEach(type -> next.widget.removeListener(type, this));
              line.setMessage(true, null, null);
            }
          };
      goingOn.forEach(type -> viewer.getTextWidget().addListener(type, clear));
    }
  }

  @Override
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      Optional<Session> session = Sessions.of(editor);
      if (session.isPresent()) {
        run(new Target(editor, editor.getAdapter(ITextViewer.class), session.get(), event));
      }
    }
    return null;
  }

  protected abstract void run(Target target) throws ExecutionException;
}
