package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.text.Refusal;

/** A copy of the example plugin, built by its own script. */
@DisabledOnOs(OS.WINDOWS)
class ExamplePluginTest {
  private static final Path EXAMPLE = Run.EXAMPLES.resolve("plugin");
  private static final Path SAMPLE = EXAMPLE.resolve("sample.glaz");
  private static Path target;

  @BeforeAll
  static void build(@TempDir Path folder) throws Exception {
    Path copy = folder.resolve("my plugin");
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      for (Path file : files.filter(path -> !path.startsWith(EXAMPLE.resolve("target"))).toList()) {
        Files.copy(file, copy.resolve(EXAMPLE.relativize(file)));
      }
    }
    // An installation whose one jar points to the classes under test.
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path lib = Files.createDirectories(folder.resolve("the home/lib"));
    try (var jar = new JarOutputStream(Files.newOutputStream(lib.resolve("all.jar")), manifest)) {
      jar.flush();
    }
    var script =
        new ProcessBuilder("sh", "my plugin/build")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    script.environment().put("PANETHERM_HOME", "the home");
    script.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = script.start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), log);
    target = copy.resolve("target");
  }

  @Test
  void theSampleNeedsIt() {
    Run with = Run.of("check", "--plugins", target, "--format", "markdown", SAMPLE);
    assertEquals(0, with.status(), with.err());
    // 30 MPa / 1.25
    assertTrue(with.out().contains("| 24.0 MPa | passed |"), with.out());
    Run without = Run.of("check", SAMPLE);
    assertEquals(2, without.status());
    assertTrue(
        without.err().matches("(?s).*'ExampleSpacer'.*plugin.*'ExampleRule'.*plugin.*"),
        without.err());
  }

  @Test
  void itsContributionsAreListed() {
    Run run = Run.of("extensions", "--plugins", target);
    assertEquals(0, run.status(), run.out());
    assertTrue(
        run.out()
            .endsWith(
                """
        com.example.glass 1.0.0, from %s
          resistance rule 'ExampleRule'
          validator 'example-stock-size'
          library 'example.glaz'
          format 'markdown'
        """
                    .formatted(target.resolve("com.example.glass.jar"))),
        run.out());
  }

  @Test
  void theLanguageServerValidatesAndCompletesWithIt() throws Exception {
    List<String> lines = Files.readString(SAMPLE).replace("2000 mm", "2600 mm").lines().toList();
    String file = "'textDocument':{'uri':'untitled:a'";
    String completion =
        "'id':%d,'method':'textDocument/completion','params':{"
            + file
            + "},'position':{'line':%d,'character':%d}}";
    StringBuilder input = new StringBuilder();
    for (String message :
        List.of(
            "'id':1,'method':'initialize','params':{'capabilities':{}}",
            "'method':'textDocument/didOpen','params':{"
                + file
                + ",'languageId':'glaz','version':1,'text':'"
                + String.join("\\n", lines)
                + "'}}",
            completion.formatted(2, lines.indexOf("    spacer ExampleSpacer"), 11),
            completion.formatted(3, lines.indexOf("    resistance ExampleRule { gamma 1.25 }"), 15),
            "'id':4,'method':'shutdown'",
            "'method':'exit'")) {
      String json = "{'jsonrpc':'2.0',%s}".formatted(message).replace('\'', '"');
      input.append(
          "Content-Length: " + json.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + json);
    }
    Run run =
        Run.inProcess(
            target.getParent(),
            input.toString(),
            Main.class.getName(),
            "lsp",
            "--plugins",
            "target");
    assertEquals(0, run.status(), run.err());
    for (String part :
        List.of("\"label\":\"ExampleSpacer\"", "\"label\":\"ExampleRule\"", "example-stock-size")) {
      assertTrue(run.out().contains(part), part + " is not in " + run.out());
    }
    assertFalse(run.out().contains("unknown-name"), run.out());
  }

  @Test
  void itUsesOnlyPackagesThatAreApi() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("(org\\.panetherm[a-z.]+)\\.[A-Z]")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> used.add(match.group(1)));
      }
    }
    assertFalse(used.isEmpty());
    for (String name : used) {
      Path manifest = Path.of("../org.panetherm." + name.split("\\.")[2], "META-INF/MANIFEST.MF");
      try (InputStream in = Files.newInputStream(manifest)) {
        String exported = new Manifest(in).getMainAttributes().getValue("Export-Package");
        assertTrue(List.of(exported.replaceAll("\"[^\"]*\"", "").split(",")).contains(name), name);
      }
    }
  }

  @Test
  void aCheckOfAllExamplesNamesTheFilesThatNeedIt() throws Refusal {
    var without = new Plugins();
    List<String> all = List.of(Run.EXAMPLES.toString());
    assertEquals(List.of("sample.glaz WARNING", "example.glaz WARNING"), problems(all, without));
    assertEquals(
        List.of(), problems(List.of(all.get(0), SAMPLE.toString(), EXAMPLE.toString()), without));
    var with = new Plugins();
    with.add(target.toString());
    assertEquals(List.of(), problems(all, with));
  }

  private static List<String> problems(List<String> arguments, Plugins plugins) throws Refusal {
    return Sources.find(arguments, plugins::extensions).stream()
        .flatMap(source -> source.problem().stream())
        .map(one -> one.file().getFileName() + " " + one.severity())
        .toList();
  }
}
