package org.panetherm.views.actions;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.panetherm.report.Message;
import org.panetherm.ui.Focus;
import org.panetherm.ui.FocusService;

/** The page of an answer. It says so when the files are no longer those that gave it. */
public final class AnswerEditor extends EditorPart {
  private static final String ID = "org.panetherm.views.answer";
  private static final long PAUSE_MILLIS = 100;

  private final Job review =
      Job.createSystem("Comparing inputs", (ICoreRunnable) monitor -> review());
  private final IResourceChangeListener onSave = event -> review.schedule(PAUSE_MILLIS);
  private final Consumer<Optional<Focus>> onTyping = focus -> review.schedule(PAUSE_MILLIS);
  private AnswerInput input;
  private Display display;
  private Composite page;
  private CLabel headline;

  /** Takes the place of an earlier answer of the same action on the same file. */
  static void open(AnswerInput input) {
    IWorkbenchPage window = input.task().subject().window().getActivePage();
    try {
      IEditorReference[] earlier =
          Stream.of(window.findEditors(null, ID, IWorkbenchPage.MATCH_ID))
              .filter(editor -> editor.getTitleToolTip().equals(input.getToolTipText()))
              .toArray(IEditorReference[]::new);
      window.openEditor(input, ID);
      window.closeEditors(earlier, false);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    if (!(given instanceof AnswerInput answer)) {
      throw new PartInitException("This page shows what a command of the menu Results has found.");
    }
    input = answer;
    setSite(site);
    setInput(given);
    setPartName(given.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    display = parent.getDisplay();
    setTitleImage(
        new LocalResourceManager(JFaceResources.getResources(), parent)
            .createImageWithDefault(input.getImageDescriptor()));
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(page);
    var top = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    headline = new CLabel(top, SWT.NONE);
    headline.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(headline);
    Widgets.button(top, "Run Again", input.task()::start);
    Widgets.button(top, "Save As...", this::export);
    input.answer().create(page, input);
    if (!input.answer().messages().isEmpty()) {
      Widgets.messages(page, input.answer().messages());
    }
    say(true);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(onSave, IResourceChangeEvent.POST_CHANGE);
    FocusService.addListener(onTyping);
    review.schedule();
  }

  private void review() {
    boolean holds = input.reading().holds();
    if (!display.isDisposed()) {
      display.asyncExec(() -> say(holds));
    }
  }

  private void say(boolean holds) {
    if (headline.isDisposed()) {
      return;
    }
    boolean incomplete = input.answer().messages().stream().anyMatch(Message::isError);
    String line =
        (incomplete ? "Incomplete, because of the errors below. " : "") + input.answer().headline();
    headline.setText(
        Widgets.plain(holds ? line : "Stale: the inputs have changed since. Run it again."));
    headline.setImage(
        holds && !incomplete
            ? null
            : PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(ISharedImages.IMG_OBJS_WARN_TSK));
  }

  private void export() {
    String title = "Save " + input.task().title();
    Shell shell = getSite().getShell();
    if (!input.reading().holds()) {
      // The file would not say that it is stale.
      Notice.ofFailure(
          shell,
          title,
          new ActionRefusedException(
              "The inputs have changed since. Run it again, and save that."));
      return;
    }
    List<Answer.Export> exports = input.answer().exports();
    Optional<SaveDialog.Choice> choice =
        new SaveDialog(
                shell,
                title,
                "Write what this page shows to a file.",
                input.task().subject().sibling("-" + input.task().title().toLowerCase(Locale.ROOT)),
                exports.stream().map(Answer.Export::format).toList(),
                SaveDialog.Variants.NONE)
            .ask();
    if (choice.isPresent()) {
      try {
        choice
            .get()
            .file()
            .write(exports.get(choice.get().format()).content(), input.reading().files());
        Outputs.refresh(choice.get().file().path());
      } catch (IOException failure) {
        Notice.ofFailure(shell, title, new ActionRefusedException(failure.getMessage()));
      }
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Control.class ? type.cast(page) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    page.getChildren()[1].setFocus();
    review.schedule();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(onSave);
    FocusService.removeListener(onTyping);
    review.cancel();
    super.dispose();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    export();
  }
}
