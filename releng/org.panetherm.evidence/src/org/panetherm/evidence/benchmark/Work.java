package org.panetherm.evidence.benchmark;

import java.io.IOException;

/** Something that is timed. */
interface Work {
  /** The wall time of one run, and its peak resident memory if it is a process; otherwise NaN. */
  record Sample(double seconds, double mebibytes) {}

  Sample run() throws IOException, InterruptedException;

  String text();

  /** Whether it takes so long that it is timed once, without a run before. */
  default boolean runsOnce() {
    return false;
  }
}
