package org.panetherm.workbench;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Creates a project with a copy of the examples. */
public final class ExamplesWizard extends ProjectWizard {
  public static final String ID = "org.panetherm.workbench.examples";

  public ExamplesWizard() {
    super("Examples", "Your own copy of the example windows and modules.", "Examples");
  }

  @Override
  IFile fill(IProject project) throws CoreException {
    return Projects.addExamples(project);
  }
}
