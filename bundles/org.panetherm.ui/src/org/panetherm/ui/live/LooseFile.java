package org.panetherm.ui.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.TextReader;
import org.panetherm.stress.Progress;

/** Stands in for the builder where a file is in no Panetherm project. It stores nothing. */
final class LooseFile {
  private static final int TICKS = 1000;

  private final Runnable onResults;
  private volatile Calculated calculated = new Calculated(Map.of(), StoredResults.NONE, List.of());
  private Map<Path, String> requested = Map.of();
  private Job job;
  private boolean closed;

  private record Calculated(
      Map<Path, String> texts, StoredResults results, List<Finding> failures) {}

  LooseFile(Runnable onResults) {
    this.onResults = onResults;
  }

  StoredResults results() {
    return calculated.results();
  }

  /** What went wrong in calculating a file, if its text is still this one. */
  List<Finding> failures(Path file, String text) {
    Calculated last = calculated;
    return text.equals(last.texts().get(file)) ? last.failures() : List.of();
  }

  /** Calculates the file from its text and those of its imports, unless that has been tried. */
  synchronized void calculate(Path file, Map<Path, String> texts) {
    if (closed || texts.equals(requested)) {
      return;
    }
    requested = texts;
    cancel();
    job =
        Job.create(
            "Calculating " + file.getFileName(),
            (ICoreRunnable) monitor -> run(file, texts, monitor));
    job.schedule();
  }

  synchronized void close() {
    closed = true;
    cancel();
  }

  private void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  private void run(Path file, Map<Path, String> texts, IProgressMonitor monitor) {
    TextReader reader =
        path -> texts.containsKey(path) ? texts.get(path) : TextReader.DISK.read(path);
    Progress progress = progress(monitor);
    try {
      Outcome outcome = Engine.analysis().check(file, reader, results(), progress);
      progress.checkCancelled();
      Analysis analysis = Engine.analysis();
      List<Finding> failures = new ArrayList<>(outcome.findings());
      // The editor finds these itself, and sooner.
      failures.removeAll(analysis.validate(analysis.load(file, reader)));
      calculated = new Calculated(texts, StoredResults.of(outcome), failures);
      onResults.run();
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For work that sums to 1. */
  static Progress progress(IProgressMonitor monitor) {
    monitor.beginTask("", TICKS);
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
