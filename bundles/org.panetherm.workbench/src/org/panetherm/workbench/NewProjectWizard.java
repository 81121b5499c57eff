package org.panetherm.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Creates a project with a first file. */
public final class NewProjectWizard extends ProjectWizard {
  public static final String ID = "org.panetherm.workbench.newProject";

  public NewProjectWizard() {
    super(
        "New Glazing Project", "A folder whose files are calculated as you save them.", "Glazing");
  }

  @Override
  IFile fill(IProject project) throws CoreException {
    return Projects.addStarter(project);
  }
}
