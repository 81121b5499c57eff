package org.panetherm.ui.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.panetherm.builder.BuiltResults;
import org.panetherm.builder.Engine;
import org.panetherm.builder.GlazNature;
import org.panetherm.dsl.library.LibraryFile;
import org.panetherm.ide.Document;
import org.panetherm.ide.Hint;

/**
 * Keeps one open text parsed, validated and previewed. The work runs in a job after a pause in
 * typing; what a later change has overtaken is dropped.
 */
public final class Session implements IDocumentListener {
  /** Only joins the edits of one command. No typist is quick enough for a longer one to pay. */
  private static final long PAUSE_MILLIS = 2;

  private final IDocument text;
  private final Display display = Display.getCurrent();
  private final Job job = Job.createSystem("Previewing", (ICoreRunnable) monitor -> preview());
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final AtomicLong version = new AtomicLong();
  private final Set<Path> imports = ConcurrentHashMap.newKeySet();
  private volatile Optional<Snapshot> latest = Optional.empty();
  private volatile boolean matchesText;
  private final LooseFile loose = new LooseFile(this::refresh);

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

  /** Whether the preview has caught up with the text. */
  public boolean isSettled() {
    return matchesText;
  }

  /** They run on the UI thread after each preview. */
  public ListenerList<Runnable> listeners() {
    return listeners;
  }

  /** A model of the present text for the calling thread. Nothing is calculated. */
  public Optional<Document> parse() {
    return parse(new ReadOnce());
  }

  /** The same, with files from this reader. A text that is of no file has no model. */
  public Optional<Document> parse(ReadOnce reader) {
    Optional<Path> path = Buffers.pathOf(text);
    try {
      if (path.isPresent()) {
        reader.put(path.get(), text.get());
        return Optional.of(Document.open(Engine.analysis(), path.get(), reader));
      }
      for (LibraryFile file : Engine.analysis().catalogue().library()) {
        if (file.text().equals(text.get())) {
          return Optional.of(Document.ofLibrary(Engine.analysis(), file.name()));
        }
      }
      return Optional.empty();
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
    loose.close();
    version.incrementAndGet();
    job.cancel();
  }

  private void preview() {
    long started = version.get();
    try {
      var reader = new ReadOnce(imports::add);
      publish(
          started,
          parse(reader)
              .filter(document -> version.get() == started)
              .map(document -> snapshot(document, reader)));
    } catch (RuntimeException e) {
      // The results of an earlier text must not stay beside this one.
      publish(started, Optional.empty());
      ILog.get().error("The preview failed.", e);
    }
  }

  private Snapshot snapshot(Document document, ReadOnce read) {
    Optional<IFile> built = Buffers.fileOf(text).filter(Session::isBuilt);
    if (built.isPresent()) {
      return Snapshot.of(document, BuiltResults.of(built.get()), List.of());
    }
    Path file = document.resource().path();
    Snapshot snapshot =
        Snapshot.of(document, loose.results(), loose.failures(file, document.text()));
    Map<Path, String> texts = read.texts();
    if (snapshot.hints().stream().anyMatch(Hint::stale)
        && texts.keySet().stream().noneMatch(Buffers::isDirty)) {
      loose.calculate(file, texts);
    }
    return snapshot;
  }

  private static boolean isBuilt(IFile file) {
    try {
      return file.getProject().hasNature(GlazNature.ID);
    } catch (CoreException projectClosed) {
      return false;
    }
  }

  private void publish(long started, Optional<Snapshot> snapshot) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (version.get() == started) {
              latest = snapshot;
              matchesText = true;
              Searches.dropOutdated();
              listeners.forEach(Runnable::run);
            }
          });
    }
  }
}
