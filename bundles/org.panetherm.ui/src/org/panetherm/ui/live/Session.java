package org.panetherm.ui.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.panetherm.analysis.StoredResults;

/**
 * Keeps one open text parsed, validated and previewed. The work runs in a job after a pause in
 * typing; what a later change has overtaken is dropped.
 */
public final class Session implements IDocumentListener {
  private static final long PAUSE_MILLIS = 40;

  private final IDocument text;
  private final Display display = Display.getCurrent();
  private final Job job = Job.createSystem("Previewing", (ICoreRunnable) monitor -> preview());
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicLong version = new AtomicLong();
  private final Set<Path> imports = ConcurrentHashMap.newKeySet();
  private volatile Optional<Snapshot> latest = Optional.empty();
  private volatile boolean matchesText;

  Session(IDocument text) {
    this.text = text;
    job.setPriority(Job.INTERACTIVE);
    text.addDocumentListener(this);
  }

  public IDocument text() {
    return text;
  }

  /** The last snapshot, which may be of an earlier text. */
  public Optional<Snapshot> latest() {
    return latest;
  }

  /** The snapshot whose offsets hold for the present text. */
  public Optional<Snapshot> current() {
    return matchesText ? latest : Optional.empty();
  }

  /** They run on the UI thread after each preview. */
  public ListenerList<Runnable> listeners() {
    return listeners;
  }

  private static final org.panetherm.analysis.Analysis ANALYSIS =
      org.panetherm.analysis.Analysis.create();

  private Optional<Snapshot> snapshot() {
    Optional<Path> path = Buffers.pathOf(text);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    try {
      var file = ANALYSIS.load(path.get(), this::readImport);
      return Optional.of(
          new Snapshot(file, ANALYSIS.preview(file, StoredResults.NONE), StoredResults.NONE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    matchesText = false;
    version.incrementAndGet();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    refresh();
    Buffers.pathOf(text).ifPresent(Sessions::refreshImporters);
  }

  void refresh() {
    version.incrementAndGet();
    job.cancel();
    job.schedule(PAUSE_MILLIS);
  }

  boolean imports(Path file) {
    return imports.contains(file);
  }

  void close() {
    text.removeDocumentListener(this);
    version.incrementAndGet();
    job.cancel();
  }

  private void preview() {
    long started = version.get();
    try {
      publish(started, snapshot());
    } catch (RuntimeException e) {
      // The results of an earlier text must not stay beside this one.
      publish(started, Optional.empty());
      ILog.get().error("The preview failed.", e);
    }
  }

  private String readImport(Path file) throws IOException {
    imports.add(file);
    return Buffers.READER.read(file);
  }

  private void publish(long started, Optional<Snapshot> snapshot) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (version.get() == started) {
              latest = snapshot;
              matchesText = true;
              listeners.forEach(Runnable::run);
            }
          });
    }
  }
}
