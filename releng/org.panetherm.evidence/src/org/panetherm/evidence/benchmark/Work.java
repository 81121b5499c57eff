package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** Something that is timed. */
interface Work {
  /** This checkout. */
  Path HERE = Path.of(".");

  /** The wall time of one run, and its peak resident memory if it is a process; otherwise NaN. */
  record Sample(double seconds, double mebibytes) {}

  /** Runs it with the command line of a checkout. The input files are always this project's. */
  Sample run(Path checkout) throws IOException, InterruptedException;

  /** If not, another checkout would make no difference. */
  default boolean callsCommandLine() {
    return true;
  }

  String text();

  /** Whether it takes so long that it is timed once, without a run before. */
  default boolean runsOnce() {
    return false;
  }
}
