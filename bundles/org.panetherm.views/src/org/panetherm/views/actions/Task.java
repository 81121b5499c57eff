package org.panetherm.views.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.panetherm.builder.BuiltResults;
import org.panetherm.glazing.CalculationException;
import org.panetherm.stress.Progress;

/**
 * What a user has asked for. It runs as a job with progress, on the saved files.
 *
 * @param title such as "Report"
 * @param others files that it reads besides the subject and what that refers to
 */
record Task(String title, Subject subject, List<Path> others, Work work) {
  private static final int TICKS = 1000;

  /** The part that runs in the background. */
  @FunctionalInterface
  interface Work {
    Ending run(SavedFiles reading, Progress progress) throws ActionRefusedException, IOException;
  }

  /** Shows what came of it, on the UI thread. */
  @FunctionalInterface
  interface Ending {
    void show(Task task, SavedFiles reading);
  }

  Task(String title, Subject subject, Work work) {
    this(title, subject, List.of(), work);
  }

  String label() {
    return title + ": " + subject.name();
  }

  void start() {
    Display display = subject.shell().getDisplay();
    Job job =
        new Job(label()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            return perform(display, monitor);
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == BuiltResults.JOB_FAMILY;
          }
        };
    job.setUser(true);
    job.schedule();
  }

  private IStatus perform(Display display, IProgressMonitor monitor) {
    monitor.beginTask(label(), TICKS);
    try {
      Progress progress = progress(monitor);
      SavedFiles reading = savedInputs(display, progress);
      Ending ending = work.run(reading, progress);
      later(display, () -> ending.show(this, reading));
    } catch (CancellationException stopped) {
      return Status.CANCEL_STATUS;
    } catch (ActionRefusedException refusal) {
      later(display, () -> Notice.ofFailure(subject.shell(), title, refusal));
    } catch (IOException | CalculationException failure) {
      later(
          display,
          () ->
              Notice.ofFailure(
                  subject.shell(), title, new ActionRefusedException(failure.getMessage())));
    } catch (RuntimeException | LinkageError defect) {
      ILog.get().error(label() + " failed.", defect);
      var refusal =
          new ActionRefusedException(
              "This failed through a defect in Panetherm. Window > Show View > Error Log has the details.");
      later(display, () -> Notice.ofFailure(subject.shell(), title, refusal));
    }
    return Status.OK_STATUS;
  }

  /** Saving may bring in a further import, which may have unsaved changes of its own. */
  private SavedFiles savedInputs(Display display, Progress progress) {
    List<Path> files = Stream.concat(Stream.of(subject.file()), others.stream()).toList();
    while (true) {
      SavedFiles reading = SavedFiles.of(files);
      progress.checkCancelled();
      if (display.isDisposed() || !display.syncCall(() -> Unsaved.any(reading.files()))) {
        return reading;
      }
      if (!display.syncCall(() -> Unsaved.save(subject.shell(), title, reading.files()))) {
        throw new CancellationException();
      }
    }
  }

  private void later(Display display, Runnable show) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (subject.shell() != null && !subject.shell().isDisposed()) {
              show.run();
            }
          });
    }
  }

  private static Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public synchronized void worked(double share) {
        monitor.internalWorked(share * TICKS);
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
