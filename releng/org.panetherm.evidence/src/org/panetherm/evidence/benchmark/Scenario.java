package org.panetherm.evidence.benchmark;

import java.util.List;

/** Commands that are timed together. The first is the baseline of the others. */
record Scenario(String name, int runs, List<Command> commands) {
  private static final String EXAMPLE = "examples/darmstadt.glaz";

  /** Every scenario, in the order of the table. */
  static final List<Scenario> ALL =
      List.of(
          new Scenario(
              "check",
              11,
              List.of(
                  Command.panetherm("format", "--check", EXAMPLE),
                  Command.panetherm("check", EXAMPLE),
                  Command.panetherm("--version"))));
}
