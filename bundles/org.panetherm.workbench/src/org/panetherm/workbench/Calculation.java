package org.panetherm.workbench;

import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.panetherm.builder.BuiltResults;

/** A run of the builder that the user has asked for. */
final class Calculation extends Job {
  private final boolean afresh;

  private Calculation(boolean afresh) {
    super("Calculating");
    this.afresh = afresh;
  }

  static Job ofChanges() {
    return new Calculation(false);
  }

  static Job ofEverything() {
    return new Calculation(true);
  }

  static void stop() {
    getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
    getJobManager().cancel(ResourcesPlugin.FAMILY_MANUAL_BUILD);
    getJobManager().cancel(BuiltResults.JOB_FAMILY);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == ResourcesPlugin.FAMILY_MANUAL_BUILD;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, 100);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    try {
      if (afresh) {
        workspace.build(IncrementalProjectBuilder.CLEAN_BUILD, progress.split(1));
      }
      workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, progress.split(99));
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
