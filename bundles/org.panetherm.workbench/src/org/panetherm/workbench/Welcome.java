package org.panetherm.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** The page that an empty workspace shows: it offers the examples, and asks nothing. */
public final class Welcome extends EditorPart {
  static final String ID = "org.panetherm.workbench.welcome";
  private Composite page;

  static void show(IWorkbenchWindow window) {
    try {
      window.getActivePage().openEditor(new Input(), ID);
    } catch (PartInitException e) {
      ILog.of(Welcome.class).log(e.getStatus());
    }
  }

  static void close(IWorkbenchPage page) {
    page.closeEditors(page.findEditors(null, ID, IWorkbenchPage.MATCH_ID), false);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    ResourceManager resources = JFaceResources.managerFor(parent);
    page = new Composite(parent, SWT.NONE);
    // The theme would paint it grey.
    page.setData("org.eclipse.e4.ui.css.disabled", true);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.swtDefaults().margins(40, 32).spacing(0, 10).applyTo(page);
    new Label(page, SWT.NONE).setImage(resources.create(Pictures.logo()));
    text("Panetherm")
        .setFont(resources.create(JFaceResources.getDialogFontDescriptor().increaseHeight(10)));
    text(
        "Describe a window or a photovoltaic module in a text file. Its stresses and its verdict on thermal breakage appear beside the lines as you type.");
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    offer(
        "<a>Open the examples</a>, and change a pane's absorptance",
        () -> Wizards.open(window, new ExamplesWizard()));
    offer(
        "<a>Start a project</a> from a double glazed window",
        () -> Wizards.open(window, new NewProjectWizard()));
    offer("<a>Open a file</a> of your own", () -> Opening.chooseFile(window.getShell()));
  }

  private Label text(String text) {
    Label label = new Label(page, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private void offer(String text, Runnable work) {
    Link link = new Link(page, SWT.NONE);
    link.setText(text);
    GridDataFactory.fillDefaults().indent(0, 6).applyTo(link);
    link.addListener(SWT.Selection, event -> event.display.asyncExec(work));
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Never dirty.
  }

  @Override
  public void doSaveAs() {
    // Not allowed.
  }

  private record Input() implements IEditorInput {
    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public String getToolTipText() {
      return getName();
    }

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return null;
    }
  }
}
