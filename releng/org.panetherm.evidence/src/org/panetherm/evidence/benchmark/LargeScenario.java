package org.panetherm.evidence.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each kind of input at its usual size and at ten times that, in a heap of 512 MB. */
final class LargeScenario {
  private static final int FACTOR = 10;
  private static final Path FOLDER = Path.of("releng/org.panetherm.evidence/target/large");
  private static final String PARTS =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      glazing G { pane 4 mm { absorptance 8 % }  gap 16 mm  pane 4 mm { absorptance 7 % }  spacer WarmEdge }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      """;

  /** Gives the text of a file for a size, and writes the files that it names. */
  private interface Source {
    String text(int size) throws IOException;
  }

  private record Kind(String command, String things, int usual, Source source) {}

  private record Sized(Kind kind, int size) implements Work {
    @Override
    public Sample run(Path checkout) throws IOException, InterruptedException {
      Path file = write("main.glaz", PARTS + kind.source.text(size));
      return new Command(
              List.of(
                  "env",
                  "PANETHERM_JAVA_OPTIONS=-Xmx512m",
                  "./panetherm",
                  kind.command,
                  file.toString()),
              0)
          .run(checkout);
    }

    @Override
    public String text() {
      return "`" + kind.command + "` of " + size + " " + kind.things;
    }

    @Override
    public boolean runsOnce() {
      return true;
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "check",
              "checks",
              50,
              size -> lines(size, i -> "check C" + i + " { window W  site D }")),
          new Kind("check", "imports", 20, LargeScenario::imports),
          new Kind("check", "positions", 1000, LargeScenario::schedule),
          new Kind("check", "hours of weather", 8760, LargeScenario::weather),
          new Kind(
              "study",
              "variants",
              50,
              size ->
                  "check C { window W  climate Sun } study S { check C  vary irradiance from 1 W/m² to "
                      + size
                      + " W/m² step 1 W/m² }"),
          new Kind(
              "check",
              "m² of glass by 2D steady",
              2,
              size ->
                  "window L { glazing G  size %s m x 2 m  frame Timber } check C { window L  climate Sun  method 2D steady }"
                      .formatted(size / 2)));

  private LargeScenario() {}

  static Scenario create() {
    List<Work> works = new ArrayList<>();
    for (Kind kind : KINDS) {
      works.add(new Sized(kind, kind.usual));
      works.add(new Sized(kind, FACTOR * kind.usual));
    }
    return new Scenario(
        "large",
        1,
        works,
        seconds ->
            IntStream.range(0, KINDS.size())
                .mapToObj(
                    i ->
                        new Target(
                            "Ten times the " + KINDS.get(i).things + ", in ten times the time",
                            seconds.get(2 * i + 1),
                            FACTOR * seconds.get(2 * i)))
                .toList());
  }

  private static String imports(int size) throws IOException {
    for (int i = 0; i < size; i++) {
      write(
          i + ".glaz",
          "window W"
              + i
              + " { glazing G  size 1 m x 2 m } glazing G { pane 4 mm { absorptance 8 % } }");
    }
    return lines(
        size, i -> "import \"%s.glaz\" check C%s { window W%s  climate Sun }".formatted(i, i, i));
  }

  private static String schedule(int size) throws IOException {
    write(
        "positions.csv",
        "position,glazing,width [mm],height [mm],facing\n"
            + lines(size, i -> "P" + i + ",G," + (600 + i % 1801) + "," + (600 + i % 2399) + ",S"));
    return "check C { window W  site D  schedule \"positions.csv\" }";
  }

  private static String weather(int hours) throws IOException {
    String days = String.valueOf(hours / 24);
    new ProcessBuilder("releng/synthetic-weather", "2011-01-01", days, "60")
        .redirectOutput(write("weather.csv", "").toFile())
        .start()
        .onExit()
        .join();
    return "site E { latitude 50 °  longitude 9 ° } climate K { weather \"weather.csv\"  site E }"
        + " check C { window W  climate K  facing S  method 1D transient }";
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
  }
}
