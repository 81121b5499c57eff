package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each locale gets a process of its own, because a constant may keep the one in which it was made.
 */
class LocaleTest {
  private static final List<String> COMMANDS =
      List.of(
          "check weather.glaz optics.glaz facade.glaz missing.glaz --verbose",
          "check weather.glaz facade.glaz --format csv",
          "check weather.glaz --format json",
          "check facade.glaz --format xlsx -o out.xlsx",
          "report weather.glaz -o out-en.html",
          "report weather.glaz --language de -o out-de.html",
          "report u-values.glaz -o out.pdf",
          "study studies.glaz --study Weather -o out.svg",
          "study studies.glaz --study Weather --format csv",
          "advise darmstadt-annealed.glaz",
          "diff darmstadt.glaz darmstadt-annealed.glaz --verbose",
          "declare bipv.glaz",
          "climate 50 9 --facing S",
          "format --check facade.glaz",
          "extensions",
          "check --help");
  private static final List<String> OUTPUTS =
      List.of("out.xlsx", "out-en.html", "out-de.html", "out.pdf", "out.svg");

  @TempDir Path folder;

  /** Runs every command, and notes what each prints and writes. */
  public static void main(String[] args) throws IOException {
    var all = new StringBuilder();
    for (String command : COMMANDS) {
      all.append(Run.of((Object[]) command.split(" "))).append('\n');
    }
    for (String output : OUTPUTS) {
      all.append(Files.readString(Path.of(output), ISO_8859_1));
      Files.delete(Path.of(output));
    }
    Files.writeString(Path.of("all.txt"), all);
  }

  @Test
  void everyCommandGivesTheSameBytesInEveryLocaleAndTimeZone() throws Exception {
    try (Stream<Path> examples = Files.list(Run.EXAMPLES)) {
      for (Path file : examples.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    List<String> expected = outputs("en", "US", "UTC", "UTF-8");
    assertEquals(
        1,
        expected.stream().filter(line -> line.matches("Run\\[status=[23].*")).count(),
        "only the missing file is refused");
    for (List<String> actual :
        List.of(
            outputs("de", "DE", "America/St_Johns", "windows-1252"),
            outputs("tr", "TR", "Pacific/Kiritimati", "ISO-8859-9"))) {
      for (int i = 0; i < expected.size(); i++) {
        assertEquals(expected.get(i), actual.get(i));
      }
      assertEquals(expected.size(), actual.size());
    }
  }

  private List<String> outputs(String language, String country, String zone, String encoding)
      throws Exception {
    Run run =
        Run.inProcess(
            folder,
            "",
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-Duser.timezone=" + zone,
            "-Dfile.encoding=" + encoding,
            LocaleTest.class.getName());
    assertEquals(0, run.status(), run.err());
    return Files.readAllLines(folder.resolve("all.txt"));
  }

  /** The shell spells the names, since this test may itself run without a locale. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void pathsHoldSpacesAndUmlautsWhereNoLocaleIsSet() throws Exception {
    String script =
        """
        name=$(printf 'B\\303\\274ro S\\303\\274d')
        trap 'rm -r "$name"' EXIT
        mkdir "$name"
        cp "$1/examples/facade.csv" "$name/$name.csv"
        sed "s/facade.csv/$name.csv/" "$1/examples/facade.glaz" >"$name/$name.glaz"
        . "$1/releng/environment.sh"
        "$2/bin/java" -XX:TieredStopAtLevel=1 -cp "$3" org.panetherm.cli.Main check "$name" --format json -o "$name/$name.json"
        cat "$name/$name.json"
        """;
    var shell =
        new ProcessBuilder(
            "sh",
            "-c",
            script,
            "sh",
            Path.of("../..").toAbsolutePath().toString(),
            System.getProperty("java.home"),
            System.getProperty("java.class.path"));
    shell.environment().keySet().retainAll(List.of("PATH"));
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), out);
    assertTrue(out.contains("Büro Süd/Büro Süd.glaz") && out.contains("edge_stress"), out);
  }
}
