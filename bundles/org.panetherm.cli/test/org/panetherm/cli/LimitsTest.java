package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Goes past each limit of docs/limits.md. */
class LimitsTest {
  private static final int MEGABYTE = 1 << 20;
  private static final int SHORT = 600;
  private static final String PARTS =
      """
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      site D { latitude 50 °  longitude 9 ° }
      glazing G { pane 4 mm { absorptance 9 % }  gap 16 mm  pane 4 mm { absorptance 9 % }  spacer WarmEdge }
      window W { glazing G  size 1 m x 2 m  frame PVC }
      """;
  private static final String WEATHER = "climate K { weather \"%s\"  site D }";
  private static final String SCHEDULE = "check C { window W  site D  schedule \"%s\" }";
  private static final String HEADER = "position,glazing,width [mm],height [mm],facing\n";

  @TempDir Path folder;

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of("larger than 4 MB", " ".repeat(4 * MEGABYTE + 1)),
        Arguments.of("not a text file", "PK\3\4\0\0"),
        Arguments.of("more than 500000 words", "glazing G {" + " pane 4 mm".repeat(200_000) + " }"),
        Arguments.of("more than 10000 definitions", lines(10_001, i -> "use U" + i + " {}")),
        Arguments.of("1 error", "glazing G " + "{".repeat(50_000)),
        Arguments.of("1 error", "glazing G { pane 4 " + "(".repeat(50_000) + "mm }"),
        Arguments.of("25 m", PARTS.replace("x 2 m", "x 26 m")),
        Arguments.of(
            "at most six panes", "glazing G { " + "pane 4 mm gap 9 mm ".repeat(6) + "pane 4 mm }"),
        Arguments.of("87840 h", PARTS + "simulation S { duration 3661 d }"),
        Arguments.of(
            "1000",
            PARTS
                + "check C { window W  climate Sun }"
                + "study S { check C  vary irradiance from 0 W/m² to 1000 W/m² step 1 W/m² }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("texts")
  void aTextPastALimitIsRefused(String reason, String text) throws IOException {
    assertRefused(reason, Run.of("check", write("a.glaz", text)));
  }

  @Test
  void importsEndAtAHundredFiles() throws IOException {
    for (int i = 0; i < 100; i++) {
      write(i + ".glaz", "import \"" + (i + 1) + ".glaz\" glazing G { pane 4 mm }");
    }
    write("100.glaz", "");
    assertEquals(0, Run.of("check", folder.resolve("1.glaz")).status());
    assertRefused("more than 100 files deep", Run.of("check", folder.resolve("0.glaz")));
  }

  @Test
  void aFloodOfErrorsIsCutShortUnlessAskedFor() throws IOException {
    Path file = write("a.glaz", lines(250, i -> "glazing G" + i + " { pane 4 }"));
    Run run = Run.of("check", file);
    assertEquals(2, run.status());
    assertEquals(201, run.err().lines().count());
    assertTrue(run.err().contains("50 more errors"), run.err());
    assertEquals(250, Run.of("check", "-v", file).err().lines().count());
  }

  @Test
  void dataPastALimitIsRefusedInHalfAGigabyte() throws Exception {
    record Case(Path data, String use, String reason) {}
    List<Case> cases =
        List.of(
            new Case(zeros("huge.csv", 201), WEATHER, "larger than 200 MB"),
            new Case(zeros("binary.epw", 199), WEATHER, "not a text file"),
            new Case(zeros("binary.csv", 199), SCHEDULE, "not a text file"),
            new Case(zip("bomb.zip", 201), WEATHER, "unpacks to more than 200 MB"),
            new Case(zip("bomb.xlsx", 101), SCHEDULE, "unpacks to more than 100 MB"),
            new Case(write("long.csv", "1\n".repeat(2_000_001)), WEATHER, "2000000 lines"),
            new Case(write("wide.csv", "a,".repeat(50_001)), SCHEDULE, "100000 characters"),
            new Case(
                write("rows.csv", HEADER + "1,G,900,900,S\n".repeat(100_000)),
                SCHEDULE,
                "100000 rows"));
    for (Case one : cases) {
      String name = one.data().getFileName().toString();
      write(name + ".glaz", PARTS + one.use().formatted(name));
    }
    Run run = Run.inProcess(folder, "", "-Xmx512m", Main.class.getName(), "check", ".");
    for (Case one : cases) {
      String own =
          run.err()
              .lines()
              .filter(line -> line.contains(one.data().getFileName() + ".glaz"))
              .collect(Collectors.joining());
      assertRefused(one.reason(), new Run(run.status(), "", own));
    }
  }

  @Test
  void aMeshThatOutgrowsTheHeapIsRefusedWithAdvice() throws Exception {
    write(
        "a.glaz",
        PARTS + "check C { window W  climate Sun  method 3D steady  shadow diagonal  model full }");
    Run run = Run.inProcess(folder, "", "-Xmx64m", Main.class.getName(), "check", "a.glaz");
    assertRefused("choose a lower accuracy", run);
  }

  @Test
  void aFullHeapIsNoDefect() {
    Run run =
        Run.with(
            () -> {
              throw new OutOfMemoryError();
            },
            "check",
            Run.PASSING);
    assertRefused("-Xmx", run);
  }

  private static void assertRefused(String reason, Run run) {
    assertEquals(2, run.status(), run.err());
    assertTrue((run.err() + run.out()).contains(reason), reason + " in " + run.err());
    assertTrue(run.err().lines().allMatch(line -> line.length() < SHORT), run.err());
    assertTrue(run.err().lines().count() <= 5, run.err());
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, UTF_8);
  }

  private Path zeros(String name, int megabytes) throws IOException {
    try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength((long) megabytes * MEGABYTE);
    }
    return folder.resolve(name);
  }

  private Path zip(String name, int megabytes) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("content"));
      for (int i = 0; i < megabytes; i++) {
        zip.write(new byte[MEGABYTE]);
      }
    }
    return folder.resolve(name);
  }
}
