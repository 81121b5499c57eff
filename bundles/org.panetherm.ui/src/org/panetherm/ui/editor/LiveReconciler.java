package org.panetherm.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.panetherm.ide.Hints;
import org.panetherm.ui.EditorPreferences;
import org.panetherm.ui.live.ActiveEditor;
import org.panetherm.ui.live.Session;
import org.panetherm.ui.live.Sessions;
import org.panetherm.ui.live.Snapshot;

/** Ties a viewer to the session of its text, and shows each snapshot in it. */
public final class LiveReconciler implements IReconciler, ITextInputListener {
  private final Runnable onPreview = this::show;
  private final IPreferenceChangeListener onPreference =
      event -> Display.getDefault().asyncExec(onPreview);
  private SourceViewer viewer;
  private Squiggles squiggles;

  @Override
  public void install(ITextViewer textViewer) {
    viewer = (SourceViewer) textViewer;
    viewer.addTextInputListener(this);
    viewer.getTextWidget().addCaretListener(event -> ActiveEditor.instance().updateLater());
    InstanceScope.INSTANCE
        .getNode(EditorPreferences.NODE)
        .addPreferenceChangeListener(onPreference);
    inputDocumentChanged(null, viewer.getDocument());
  }

  @Override
  public void uninstall() {
    InstanceScope.INSTANCE
        .getNode(EditorPreferences.NODE)
        .removePreferenceChangeListener(onPreference);
    viewer.removeTextInputListener(this);
    inputDocumentAboutToBeChanged(null, null);
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    if (squiggles != null) {
      squiggles.dispose();
      squiggles = null;
    }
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
    if (Sessions.of(viewer).filter(Session::isSettled).isEmpty()) {
      return;
    }
    Optional<Snapshot> snapshot = Sessions.of(viewer).flatMap(Session::current);
    if (squiggles == null && viewer.getAnnotationModel() != null) {
      squiggles = new Squiggles(viewer.getAnnotationModel());
    }
    if (squiggles != null) {
      squiggles.show(
          snapshot.map(Snapshot::findings).orElse(List.of()),
          snapshot.map(Snapshot::outcome).map(Hints::failedVerdicts).orElse(List.of()),
          viewer.getDocument());
    }
    if (viewer instanceof ProjectionViewer folding) {
      snapshot.ifPresent(known -> Folds.show(folding, known.folds()));
    }
    viewer.updateCodeMinings();
  }
}
