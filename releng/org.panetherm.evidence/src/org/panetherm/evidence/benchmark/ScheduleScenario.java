package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Whole facades, each written afresh: four glazings, the 24 facings of a building with three wings
 * and a rotunda, and sizes from 0.6 m to 3 m that hardly ever repeat.
 */
final class ScheduleScenario {
  private static final List<String> GLAZINGS = List.of("Double", "Triple", "Solar", "Thick");

  private ScheduleScenario() {}

  private record Facade(int positions, String method, boolean runsOnce) implements Work {
    @Override
    public Sample run(Path checkout) throws IOException, InterruptedException {
      Path folder = Files.createTempDirectory("panetherm");
      Path table = Files.writeString(folder.resolve("positions.csv"), table(positions));
      Path file =
          Files.writeString(
              folder.resolve("facade.glaz"),
              Files.readString(Path.of(Scenario.FILES, "facade-parts.glaz"))
                  + "check Facade { window Office site Darmstadt schedule \"positions.csv\" resistance EN16612 method "
                  + method
                  + " }");
      try {
        // Some positions fail, as in a real design.
        return new Command(Command.checkInOneGigabyte(file.toString()).words(), 1).run(checkout);
      } finally {
        Files.delete(file);
        Files.delete(table);
        Files.delete(folder);
      }
    }

    @Override
    public String text() {
      return "`check` of " + positions + " positions by " + method;
    }
  }

  static Scenario create() {
    return new Scenario(
        "schedule",
        3,
        List.of(
            Command.panetherm("check", "examples/facade.glaz"),
            new Facade(10_000, "1D transient", false),
            new Facade(200, "2D steady", true)),
        seconds ->
            List.of(
                new Target("10,000 positions by 1D transient", seconds.get(1), 5),
                new Target("200 sizes by 2D steady", seconds.get(2), 60)));
  }

  private static String table(int positions) {
    var random = new Random(1);
    var text = new StringBuilder("position,glazing,width [mm],height [mm],facing\n");
    for (int i = 0; i < positions; i++) {
      text.append(
          "P"
              + i
              + ","
              + GLAZINGS.get(i % GLAZINGS.size())
              + ","
              + (600 + random.nextInt(1800))
              + ","
              + (600 + random.nextInt(2400))
              + ","
              + 15 * random.nextInt(24)
              + "\n");
    }
    return text.toString();
  }
}
