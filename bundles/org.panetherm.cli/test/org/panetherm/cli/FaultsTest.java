package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.report.OutputFile;

/** A file is written whole or not at all. Every {@code -o} goes through {@link OutputFile}. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class FaultsTest {
  private static final int LENGTH = 1 << 20;

  @TempDir Path folder;
  private String untidy;

  /** Fills a file with a letter, over and over, until it is killed. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] args) throws IOException {
      while (true) {
        OutputFile.at(Path.of("out.csv")).write(args[0].repeat(LENGTH).getBytes(UTF_8), List.of());
        System.out.println();
        if (System.out.checkError()) {
          return;
        }
      }
    }
  }

  @BeforeEach
  void writeFiles() throws IOException {
    untidy = Files.readString(Run.PASSING).replace("    ", "") + "// a remark\n".repeat(100);
    Files.writeString(folder.resolve("a.glaz"), untidy);
    Files.writeString(folder.resolve("out.csv"), "old");
  }

  /** A limit on the size of files makes a write break off as a full disk does. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "format a.glaz",
        "check a.glaz --format csv -o out.csv",
        "report a.glaz -o new.html"
      })
  void aFullDiskLosesNothing(String call) throws Exception {
    Process process = start("ulimit -f 1;", Main.class, call);
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor(), said);
    assertTrue(said.contains("Cannot"), said);
    assertUntouched();
  }

  @Test
  void twoWritersAndTheirKillLeaveAWholeFile() throws Exception {
    Set<String> whole = Set.of("a".repeat(LENGTH), "b".repeat(LENGTH));
    List<Process> writers = new ArrayList<>();
    try {
      writers.add(start("", Writer.class, "a"));
      writers.add(start("", Writer.class, "b"));
      for (int round = 0; round < 20; round++) {
        for (Process writer : writers) {
          assertEquals('\n', writer.getInputStream().read());
          assertTrue(whole.contains(Files.readString(folder.resolve("out.csv"))));
        }
      }
    } finally {
      for (Process writer : writers) {
        writer.destroyForcibly().waitFor();
      }
    }
    assertTrue(whole.contains(Files.readString(folder.resolve("out.csv"))));
    assertTrue(
        names().stream().allMatch(name -> name.matches("a.glaz|out.csv|\\.panetherm.*\\.tmp")));
  }

  private Process start(String before, Class<?> main, String arguments) throws IOException {
    var builder =
        new ProcessBuilder(
            "sh",
            "-c",
            before
                + "exec \"$0\" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp \"$1\" \"$2\" "
                + arguments,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            System.getProperty("java.class.path"),
            main.getName());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private void assertUntouched() throws IOException {
    assertEquals(untidy, Files.readString(folder.resolve("a.glaz")));
    assertEquals("old", Files.readString(folder.resolve("out.csv")));
    assertEquals(Set.of("a.glaz", "out.csv"), names());
  }

  private Set<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }
}
