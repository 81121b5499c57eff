package org.panetherm.builder.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Asks for a build when a file changes that is imported from outside the importer's project. */
final class Watch extends Job {
  static final Watch JOB = new Watch();

  private static final long PAUSE_MILLISECONDS = 2000;

  private Watch() {
    super("Watching imported files");
    setSystem(true);
    setPriority(DECORATE);
  }

  void start() {
    schedule(PAUSE_MILLISECONDS);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    var disk = new Digests();
    boolean needed = false;
    for (Map.Entry<IFile, Build> entry : Ledger.builds().entrySet()) {
      IProject project = entry.getKey().getProject();
      IPath location = project.getLocation();
      Map<Path, String> outside = new HashMap<>(entry.getValue().inputs());
      outside.keySet().removeIf(file -> location == null || file.startsWith(location.toPath()));
      needed |= !outside.isEmpty();
      if (project.getWorkspace().isAutoBuilding() && !disk.confirm(outside)) {
        try {
          project.touch(monitor);
        } catch (CoreException e) {
          // The project was closed meanwhile, and needs no build.
          continue;
        }
      }
    }
    if (needed && !monitor.isCanceled()) {
      start();
    }
    return Status.OK_STATUS;
  }
}
