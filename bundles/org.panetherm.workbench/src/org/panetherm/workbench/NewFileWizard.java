package org.panetherm.workbench;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a file with a window to start from. */
public final class NewFileWizard extends Wizard implements INewWizard {
  public static final String ID = "org.panetherm.workbench.newFile";
  private WizardNewFileCreationPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Glazing File");
    setDefaultPageImageDescriptor(Pictures.platform("wizban/newfile_wiz"));
    page =
        new WizardNewFileCreationPage("file", selection) {
          @Override
          protected InputStream getInitialContents() {
            return Projects.starter();
          }
        };
    page.setTitle(getWindowTitle());
    page.setDescription("A double glazed window and its check, to start from.");
    page.setFileExtension("glaz");
    page.setFileName("new.glaz");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file != null) {
      Opening.show(file);
    }
    return file != null;
  }
}
