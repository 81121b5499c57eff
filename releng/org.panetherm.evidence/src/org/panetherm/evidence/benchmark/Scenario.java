package org.panetherm.evidence.benchmark;

import java.util.List;
import java.util.function.Function;

/**
 * Commands that are timed together. The first is the baseline of the others.
 *
 * @param targets from the median time of each command
 */
record Scenario(
    String name, int runs, List<Work> commands, Function<List<Double>, List<Target>> targets) {
  Scenario(String name, int runs, List<Work> commands) {
    this(name, runs, commands, seconds -> List.of());
  }

  static final String FILES = "releng/org.panetherm.evidence/benchmark/";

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
                  Command.panetherm("--version"))),
          new Scenario(
              "spatial",
              5,
              List.of(
                  new Yardstick(),
                  Command.checkInOneGigabyte(FILES + "3d-transient.glaz"),
                  Command.checkInOneGigabyte(FILES + "2d.glaz"),
                  Command.checkInOneGigabyte(FILES + "large.glaz"))),
          new Scenario(
              "shapes",
              3,
              List.of(
                  new Yardstick(),
                  Command.checkInOneGigabyte(FILES + "3d-transient.glaz"),
                  Command.checkInOneGigabyte(FILES + "cast.glaz"),
                  Command.checkInOneGigabyte(FILES + "sizes.glaz"))),
          new Scenario(
              "bipv",
              5,
              List.of(
                  Command.panetherm("format", "--check", FILES + "module-2d.glaz"),
                  Command.checkInOneGigabyte(FILES + "module-2d.glaz"),
                  Command.checkInOneGigabyte(FILES + "module-3d.glaz"))),
          WeatherScenario.create(),
          ScheduleScenario.create(),
          LargeScenario.create(),
          new Scenario("cholesky", 3, new Factorisation().solvers()));
}
