package org.panetherm.ui.live;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.panetherm.ui.Focus;

/** Follows the editor on top and its caret, and switches on the editor's keys and menus. */
public final class ActiveEditor implements IPartListener2, IWindowListener {
  private static final String CONTEXT = "org.panetherm.ui.editing";
  private static final ActiveEditor INSTANCE = new ActiveEditor();

  private final IWorkbench workbench = PlatformUI.getWorkbench();
  private final ListenerList<Consumer<Optional<Focus>>> listeners = new ListenerList<>();
  private final Runnable onPreview = this::update;
  // No resource event tells of a file that is saved outside the workspace.
  private final IPropertyListener onSave =
      (editor, property) -> {
        if (property == IEditorPart.PROP_DIRTY && !((IEditorPart) editor).isDirty()) {
          Sessions.refreshAll();
        }
      };
  private Optional<Session> session = Optional.empty();
  private Optional<Focus> focus = Optional.empty();
  private IContextActivation context;

  private ActiveEditor() {
    workbench.addWindowListener(this);
    Stream.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
  }

  public static ActiveEditor instance() {
    return INSTANCE;
  }

  public Optional<Focus> focus() {
    return focus;
  }

  public ListenerList<Consumer<Optional<Focus>>> listeners() {
    return listeners;
  }

  /** Waits until the workbench has finished the change that it is in. */
  public void updateLater() {
    workbench.getDisplay().asyncExec(this::update);
  }

  private void update() {
    if (workbench.isClosing()) {
      return;
    }
    Optional<IWorkbenchPage> page =
        Optional.ofNullable(workbench.getActiveWorkbenchWindow())
            .or(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst())
            .map(IWorkbenchWindow::getActivePage);
    switchContext(page.map(IWorkbenchPage::getActivePart).flatMap(Sessions::of).isPresent());
    Optional<IEditorPart> editor = page.map(IWorkbenchPage::getActiveEditor);
    session.ifPresent(old -> old.listeners().remove(onPreview));
    session = editor.flatMap(Sessions::of);
    if (session.isPresent()) {
      session.get().listeners().add(onPreview);
      editor.orElseThrow().addPropertyListener(onSave);
    }
    Optional<Focus> next =
        session.flatMap(Session::latest).map(snapshot -> focusOf(snapshot, editor.orElseThrow()));
    if (!next.equals(focus)) {
      focus = next;
      listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(next)));
    }
  }

  private Focus focusOf(Snapshot snapshot, IEditorPart editor) {
    if (session.flatMap(Session::current).isEmpty()
        && focus.filter(old -> old.outcome() == snapshot.outcome()).isPresent()) {
      return focus.orElseThrow(); // The caret's offset means nothing in the earlier text.
    }
    int caret =
        Math.min(
            editor.getAdapter(ITextViewer.class).getSelectedRange().x,
            snapshot.document().text().length());
    return new Focus(
        snapshot.outcome().file(),
        snapshot.outcome(),
        snapshot.last(),
        snapshot.document().elementAt(Math.max(0, caret)));
  }

  private void switchContext(boolean editing) {
    IContextService service = workbench.getService(IContextService.class);
    if (editing && context == null) {
      context = service.activateContext(CONTEXT);
    } else if (!editing && context != null) {
      service.deactivateContext(context);
      context = null;
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    // An import outside the workspace may have changed unnoticed.
    Sessions.of(part.getPart(false)).ifPresent(Session::refresh);
    updateLater();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    updateLater();
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    session.ifPresent(Session::refresh);
    updateLater();
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {
    // Views keep what they show.
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    updateLater();
  }
}
