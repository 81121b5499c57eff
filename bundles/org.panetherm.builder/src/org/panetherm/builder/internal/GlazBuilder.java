package org.panetherm.builder.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Rebuilds each source whose recorded inputs differ from the disk. It compares contents and not
 * deltas, so a build may stop anywhere, and an input may lie anywhere. A builder locks the
 * workspace; therefore it leaves the slow methods to {@link Calculations}.
 */
public final class GlazBuilder extends IncrementalProjectBuilder {
  public static final String ID = "org.panetherm.builder.builder";

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IProject project = getProject();
    if (project.getLocation() == null) {
      return null;
    }
    Ledger.load();
    List<IFile> sources = Ledger.sources(project);
    keepOnly(project, sources);
    var disk = new Digests();
    List<IFile> outdated =
        sources.stream().filter(source -> !Ledger.isCurrent(source, disk)).toList();
    SubMonitor progress = SubMonitor.convert(monitor, outdated.size());
    try {
      for (IFile source : outdated) {
        if (progress.isCanceled() || isInterrupted()) {
          throw new OperationCanceledException();
        }
        progress.subTask("Checking " + source.getName());
        Ledger.enter(source, Attempt.quick(Ledger.path(source), Store.results(source)));
        progress.worked(1);
      }
    } finally {
      Markers.update();
      Store.refresh(project);
    }
    if (kind != AUTO_BUILD || isEdited(getDelta(project))) {
      Calculations.JOB.resume(project);
    }
    Calculations.JOB.start();
    Watch.JOB.start();
    return null;
  }

  /** Neither our own writing nor a change in another project revives what the user cancelled. */
  private static boolean isEdited(IResourceDelta delta) {
    return delta == null
        || Stream.of(delta.getAffectedChildren())
            .anyMatch(child -> !child.getResource().getName().equals(Store.FOLDER));
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    clean(getProject());
  }

  /** Removes a project's results and markers. */
  public static void clean(IProject project) throws CoreException {
    if (project.getLocation() != null) {
      keepOnly(project, List.of());
      Markers.update();
      Store.refresh(project);
    }
  }

  private static void keepOnly(IProject project, List<IFile> sources) {
    Store.keepOnly(project, sources);
    Ledger.keepOnly(project, Set.copyOf(sources)).forEach(Ledger::announce);
  }
}
