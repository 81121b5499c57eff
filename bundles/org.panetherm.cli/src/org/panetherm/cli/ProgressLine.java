package org.panetherm.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.DoubleAdder;
import org.panetherm.stress.Progress;

/** Shows on a terminal how far a long calculation is, in one line that it erases afterwards. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 200;
  private static final int WIDTH = 24;
  private static final int LONGEST_NAME = 28;

  /** A calculation that tells of its progress. */
  interface Work<T, E extends Exception> {
    T apply(Progress progress) throws E;
  }

  private final PrintStream terminal;
  private final String name;
  private final Locale language;
  private final DoubleAdder done = new DoubleAdder();
  private final Timer timer = new Timer(true);
  private int shown;
  private boolean closed;

  ProgressLine(PrintStream terminal, Path file, Locale language) {
    this.terminal = terminal;
    this.language = language;
    String whole = String.valueOf(file.getFileName());
    name = whole.substring(0, Math.min(LONGEST_NAME, whole.length()));
  }

  /**
   * Does the work, with a progress line if standard error is a terminal. Only the launcher can tell
   * that.
   */
  static <T, E extends Exception> T during(Path file, Locale language, Work<T, E> work) throws E {
    if (!Boolean.getBoolean("panetherm.terminal")) {
      return work.apply(Progress.NONE);
    }
    try (var line = new ProgressLine(System.err, file, language)) {
      line.timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              line.draw();
            }
          },
          QUIET_MILLIS,
          REDRAW_MILLIS);
      return work.apply(line);
    }
  }

  synchronized void draw() {
    if (!closed) {
      double share = Math.min(1, done.sum() + 1e-9);
      int filled = (int) (WIDTH * share);
      String bar = "#".repeat(filled) + ".".repeat(WIDTH - filled);
      String line = TerminalText.PROGRESS.of(name, bar, (int) (100 * share)).in(language);
      shown = line.length();
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public void worked(double share) {
    done.add(share);
  }

  /** Ctrl-C ends the process, which has written nothing by then. */
  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
    }
  }
}
