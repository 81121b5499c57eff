package org.panetherm.builder.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.BuiltResults;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;

/**
 * Finishes the pending builds, one at a time. It holds no rule while it calculates, so saving goes
 * on; a newer build of the same file ends the calculation.
 */
final class Calculations extends Job {
  static final Calculations JOB = new Calculations();

  private static final int TICKS = 1000;

  /** The builds that were pending when the user cancelled. */
  private final Map<IFile, Build> postponed = new ConcurrentHashMap<>();

  private Calculations() {
    super("Calculating checks");
    setPriority(BUILD);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == BuiltResults.JOB_FAMILY;
  }

  void resume(IProject project) {
    postponed.keySet().removeIf(file -> file.getProject().equals(project));
  }

  void start() {
    if (!waiting().isEmpty()) {
      schedule();
    }
  }

  private List<Map.Entry<IFile, Build>> waiting() {
    return Ledger.builds().entrySet().stream()
        .filter(
            entry ->
                entry.getValue().pending() && postponed.get(entry.getKey()) != entry.getValue())
        .toList();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor);
    try {
      for (var waiting = waiting(); !waiting.isEmpty(); waiting = waiting()) {
        // The file that was saved last comes first.
        var next =
            Collections.max(
                waiting, Comparator.comparingLong(entry -> entry.getKey().getLocalTimeStamp()));
        progress.subTask(next.getKey().getName());
        calculate(
            next.getKey(),
            next.getValue(),
            progress.setWorkRemaining(waiting.size()).split(1).setWorkRemaining(TICKS));
      }
      return Status.OK_STATUS;
    } catch (OperationCanceledException e) {
      waiting().forEach(entry -> postponed.put(entry.getKey(), entry.getValue()));
      return Status.CANCEL_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  private static void calculate(IFile source, Build pending, SubMonitor monitor)
      throws CoreException {
    BooleanSupplier wanted = () -> Ledger.builds().get(source) == pending;
    Progress progress =
        new Progress() {
          private double unreported;

          @Override
          public synchronized void worked(double share) {
            unreported += share * TICKS;
            monitor.worked((int) unreported);
            unreported %= 1;
          }

          @Override
          public boolean isCancelled() {
            return monitor.isCanceled() || !wanted.getAsBoolean();
          }
        };
    List<SubjectResult> finished = new ArrayList<>();
    try {
      Attempt attempt =
          Attempt.full(pending.source(), Store.results(source), progress, finished::add);
      IWorkspace workspace = source.getWorkspace();
      workspace.run(
          unused -> {
            if (wanted.getAsBoolean()
                && source.exists()
                && Ledger.path(source).equals(pending.source())) {
              Ledger.enter(source, attempt);
              Markers.update();
              Store.refresh(source.getProject());
            } else {
              JOB.postponed.put(source, pending);
              keep(source, finished);
            }
          },
          workspace.getRoot(),
          IWorkspace.AVOID_UPDATE,
          monitor.newChild(0));
    } catch (CancellationException | OperationCanceledException e) {
      keep(source, finished);
      monitor.checkCanceled();
    }
  }

  /** Stores the checks of a run that was cut short, if the file still awaits a calculation. */
  private static void keep(IFile source, List<SubjectResult> finished) throws CoreException {
    if (finished.isEmpty()) {
      return;
    }
    IWorkspace workspace = source.getWorkspace();
    workspace.run(
        unused -> {
          Build current = Ledger.builds().get(source);
          if (current != null && current.pending() && source.exists()) {
            StoredResults results =
                StoredResults.of(finished).withAllChecksOf(Store.results(source));
            Ledger.enter(source, Attempt.keeping(Ledger.path(source), results));
            Markers.update();
            Store.refresh(source.getProject());
          }
        },
        workspace.getRoot(),
        IWorkspace.AVOID_UPDATE,
        null);
  }
}
