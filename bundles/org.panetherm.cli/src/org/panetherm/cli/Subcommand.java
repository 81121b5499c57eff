package org.panetherm.cli;

import java.io.IOException;
import org.panetherm.text.Refusal;

/** A command, whose fields picocli has filled from the arguments. */
interface Subcommand {
  /**
   * Does the work, and raises the terminal's status as it goes.
   *
   * @throws IOException only if standard output cannot be written
   */
  void run(Terminal terminal) throws IOException, Refusal;
}
