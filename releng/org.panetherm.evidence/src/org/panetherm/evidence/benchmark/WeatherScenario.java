package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A year and ten years of weather on eight facings, all in the same heap. */
final class WeatherScenario {
  private static final String HEAP = "384m";
  private static final int FACINGS = 8;

  /** In s for a year on one facing. */
  private static final double LIMIT_1D = 0.5;

  private static final double MORE_IN_3D = 3;

  private WeatherScenario() {}

  private record Once(Work work) implements Work {
    @Override
    public Sample run(Path checkout) throws IOException, InterruptedException {
      return work.run(checkout);
    }

    @Override
    public String text() {
      return work.text();
    }

    @Override
    public boolean runsOnce() {
      return true;
    }
  }

  static Scenario create() {
    return new Scenario(
        "weather",
        3,
        List.of(
            Command.check("examples/weather.glaz", HEAP),
            check("year-1d"),
            check("year-3d"),
            new Once(check("decade-1d")),
            new Once(check("decade-3d"))),
        WeatherScenario::targets);
  }

  private static Command check(String name) {
    return Command.check(Scenario.FILES + name + ".glaz", HEAP);
  }

  private static List<Target> targets(List<Double> seconds) {
    List<Double> each = seconds.stream().map(whole -> whole / FACINGS).toList();
    return List.of(
        new Target("A year in 1D, for each facing", each.get(1), LIMIT_1D),
        new Target("A year in 3D, more for each facing", each.get(2) - each.get(1), MORE_IN_3D),
        new Target("Ten years in 1D, for each facing", each.get(3), 10 * LIMIT_1D),
        new Target(
            "Ten years in 3D, more for each facing", each.get(4) - each.get(3), 10 * MORE_IN_3D),
        new Target(
            "Ten years in 1D, against ten times the year", seconds.get(3), 10 * seconds.get(1)),
        new Target(
            "Ten years in 3D, against ten times the year", seconds.get(4), 10 * seconds.get(2)));
  }
}
