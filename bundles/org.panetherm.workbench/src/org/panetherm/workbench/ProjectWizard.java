package org.panetherm.workbench;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Asks for a project's name and place, creates and fills it, and opens its first file. */
abstract class ProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  ProjectWizard(String title, String description, String name) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Pictures.platform("wizban/newprj_wiz"));
    page.setTitle(title);
    page.setDescription(description);
    page.setInitialProjectName(Folders.freeName(name));
  }

  /** Returns the file to open. */
  abstract IFile fill(IProject project) throws CoreException;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    Optional<Path> place =
        page.useDefaults() ? Optional.empty() : Optional.of(page.getLocationPath().toPath());
    AtomicReference<IFile> first = new AtomicReference<>();
    try {
      getContainer()
          .run(
              true,
              true,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  Projects.create(project, place, monitor);
                  first.set(fill(project));
                }
              });
    } catch (InvocationTargetException e) {
      page.setErrorMessage(e.getCause().getMessage());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    Opening.show(first.get());
    return true;
  }
}
