package org.panetherm.analysis.api;

import org.panetherm.stress.Progress;

/** Sums the work of several threads for a monitor. */
final class MonitoredProgress implements Progress {
  private final Monitor monitor;
  private double done;

  MonitoredProgress(Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public synchronized void worked(double share) {
    done = Math.min(1, done + share);
    monitor.progressed(done);
  }

  @Override
  public synchronized boolean isCancelled() {
    return monitor.isCancelled();
  }

  void finish() {
    worked(1);
  }
}
