package org.panetherm.builder.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.panetherm.builder.BuiltResults;

/** A declarative service that lives as long as the workspace, and follows its projects. */
public final class Lifecycle {
  private final IResourceChangeListener listener = this::changed;

  /** Drops the markers that a closed project caused elsewhere, and has every store verified. */
  private final Job review =
      new WorkspaceJob("Verifying stored results") {
        @Override
        public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
          Markers.update();
          for (IProject project : Ledger.projects()) {
            project.touch(null);
          }
          return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(Object family) {
          return family == BuiltResults.JOB_FAMILY;
        }
      };

  private IWorkspace workspace;

  /** Called when the workspace has opened. */
  public void bind(IWorkspace opened) {
    workspace = opened;
    workspace.addResourceChangeListener(
        listener,
        IResourceChangeEvent.PRE_CLOSE
            | IResourceChangeEvent.PRE_DELETE
            | IResourceChangeEvent.POST_CHANGE);
    review.setSystem(true);
    review.setRule(workspace.getRoot());
    review.schedule();
  }

  /** The platform does not start a build merely because a project has opened. */
  private void changed(IResourceChangeEvent event) {
    if (event.getResource() instanceof IProject leaving) {
      Ledger.unload(leaving);
      review.schedule();
    } else if (Stream.of(event.getDelta().getAffectedChildren(IResourceDelta.CHANGED))
        .anyMatch(project -> (project.getFlags() & IResourceDelta.OPEN) != 0)) {
      review.schedule();
    }
  }

  /** Called before the workspace closes. */
  public void deactivate() throws InterruptedException {
    workspace.removeResourceChangeListener(listener);
    for (Job job : List.of(review, Watch.JOB, Calculations.JOB)) {
      job.cancel();
      job.join();
    }
  }
}
