package org.panetherm.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import org.panetherm.stress.Progress;

/** Shows on a terminal how far a long calculation is, in one line that it erases afterwards. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 200;
  private static final int WIDTH = 24;
  private static final int LONGEST_NAME = 28;

  private final PrintStream terminal;
  private final String name;
  private final DoubleAdder done = new DoubleAdder();
  private final Timer timer = new Timer(true);
  private int shown;
  private boolean closed;

  ProgressLine(PrintStream terminal, Path file) {
    this.terminal = terminal;
    String whole = String.valueOf(file.getFileName());
    name = whole.substring(0, Math.min(LONGEST_NAME, whole.length()));
  }

  /**
   * Does the work, with a progress line if standard error is a terminal. Only the launcher can tell
   * that.
   */
  static <T> T during(Path file, Function<Progress, T> work) {
    if (!Boolean.getBoolean("panetherm.terminal")) {
      return work.apply(Progress.NONE);
    }
    try (var line = new ProgressLine(System.err, file)) {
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
      String line =
          name
              + " ["
              + "#".repeat(filled)
              + ".".repeat(WIDTH - filled)
              + "] "
              + (int) (100 * share)
              + " %  Ctrl-C cancels";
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
