package org.panetherm.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.panetherm.ui.live.ActiveEditor;
import org.panetherm.ui.live.Sessions;

/** Ties a viewer to the session of its text, and shows each snapshot in it. */
public final class LiveReconciler implements IReconciler, ITextInputListener {
  private final Runnable onPreview = this::show;
  private SourceViewer viewer;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = (SourceViewer) textViewer;
    viewer.addTextInputListener(this);
    viewer.getTextWidget().addCaretListener(event -> ActiveEditor.instance().updateLater());
    inputDocumentChanged(null, viewer.getDocument());
  }

  @Override
  public void uninstall() {
    viewer.removeTextInputListener(this);
    inputDocumentAboutToBeChanged(null, null);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    Sessions.of(viewer).ifPresent(session -> session.listeners().remove(onPreview));
    Sessions.disconnect(viewer);
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    if (next != null) {
      Sessions.connect(viewer, next).listeners().add(onPreview);
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void show() {
    viewer.updateCodeMinings();
  }
}
