package org.panetherm.workbench;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;

/**
 * Passes a path from a second start to the running window. A request is a file in a folder of the
 * workspace, and deleting it is the answer. A request without a path only raises the window.
 */
public final class Handover {
  private static final String SUFFIX = ".request";
  private static final long POLL_MILLIS = 50;
  private final Path folder;

  public Handover(Path folder) {
    this.folder = folder;
  }

  /** Returns whether a window took the request in time. */
  public boolean send(Optional<Path> path, Duration patience)
      throws IOException, InterruptedException {
    Path draft = Files.createTempFile(Files.createDirectories(folder), "open", "");
    Files.writeString(draft, path.map(Path::toString).orElse(""));
    Path request = Files.move(draft, Path.of(draft + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    for (long waited = 0;
        waited < patience.toMillis() && Files.exists(request);
        waited += POLL_MILLIS) {
      Thread.sleep(POLL_MILLIS);
    }
    return !Files.deleteIfExists(request);
  }

  /** Receives requests on a new thread, until that is interrupted. */
  public Thread listen(Consumer<Optional<Path>> receiver) {
    Thread thread = new Thread(() -> watch(receiver), "Requests to open");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void watch(Consumer<Optional<Path>> receiver) {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      WatchKey key =
          Files.createDirectories(folder).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      do {
        takeAll(receiver);
        watcher.take().pollEvents();
      } while (key.reset());
    } catch (InterruptedException | ClosedByInterruptException stopped) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      ILog.of(Handover.class).warn("A second start cannot reach this window.", e);
    }
  }

  private void takeAll(Consumer<Optional<Path>> receiver) throws IOException {
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path request : requests) {
        String path = Files.readString(request);
        if (Files.deleteIfExists(request)) {
          receiver.accept(path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path)));
        }
      }
    }
  }
}
