package org.panetherm.views.actions;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Files that actions write. */
final class Outputs {
  private Outputs() {}

  /** Lets the Project Explorer see a file, if it lies in a project. */
  static void refresh(Path file) {
    for (IFile resource :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      Job.createSystem(
              "Refreshing",
              (ICoreRunnable) monitor -> resource.refreshLocal(IResource.DEPTH_ZERO, monitor))
          .schedule();
    }
  }
}
