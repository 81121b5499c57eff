package org.panetherm.ui.live;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.panetherm.builder.BuiltResults;

/** The sessions of all open texts. Editors of the same text share one. */
public final class Sessions {
  private static final Map<ITextViewer, Session> OPEN = new ConcurrentHashMap<>();

  static {
    BuiltResults.addListener(Sessions::refresh);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              // Data files are read apart from the imports, so any saved file may matter.
              if (changesFile(event.getDelta())) {
                refreshAll();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  private Sessions() {}

  public static Optional<Session> of(ITextViewer viewer) {
    return Optional.ofNullable(viewer).map(OPEN::get);
  }

  /** Nothing for a part that is not a .glaz editor. */
  public static Optional<Session> of(IWorkbenchPart part) {
    return part instanceof ITextEditor editor
        ? of(editor.getAdapter(ITextViewer.class))
        : Optional.empty();
  }

  public static Session connect(ITextViewer viewer, IDocument text) {
    Session session =
        OPEN.values().stream()
            .filter(open -> open.text() == text)
            .findFirst()
            .orElseGet(() -> new Session(text));
    OPEN.put(viewer, session);
    session.refresh();
    ActiveEditor.instance().updateLater();
    return session;
  }

  public static void disconnect(ITextViewer viewer) {
    Session session = OPEN.remove(viewer);
    if (session != null && !OPEN.containsValue(session)) {
      session.close();
      Searches.dropOutdated();
      // Unsaved text is gone once the editor has closed.
      Display.getCurrent().asyncExec(Sessions::refreshAll);
    }
  }

  static Stream<Snapshot> snapshots() {
    return OPEN.values().stream().flatMap(session -> session.latest().stream());
  }

  static void refreshAll() {
    OPEN.values().forEach(Session::refresh);
  }

  static void refreshImporters(Path file) {
    OPEN.values().stream().filter(session -> session.imports(file)).forEach(Session::refresh);
  }

  private static void refresh(IFile file) {
    OPEN.values().stream()
        .filter(session -> Buffers.fileOf(session.text()).filter(file::equals).isPresent())
        .forEach(Session::refresh);
  }

  private static boolean changesFile(IResourceDelta delta) {
    if (delta.getResource().isDerived()) {
      return false;
    }
    return delta.getResource() instanceof IFile
        ? delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0
        : Stream.of(delta.getAffectedChildren()).anyMatch(Sessions::changesFile);
  }
}
