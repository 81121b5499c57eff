package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.plugin.Extensions;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.Finding;
import org.panetherm.glazing.Pane;
import org.panetherm.model.assembly.Definition;
import org.panetherm.report.Formats;
import org.panetherm.report.ResultFormat;
import org.panetherm.stress.StressMethod;
import org.panetherm.text.Text;

/** The example plugin as a plain jar, under OSGi. */
class PluginTest {
  private static final Path EXAMPLE = Path.of("../../examples/plugin");
  private static final String FOLDERS = "panetherm.plugins";

  @Test
  void theExampleWorksFromAFolderThatTheLauncherNames(@TempDir Path folder) throws IOException {
    pack(folder);
    Extensions plugins;
    System.setProperty(FOLDERS, folder.toString());
    try {
      plugins = Engine.readPlugins();
    } finally {
      System.clearProperty(FOLDERS);
    }
    Path sample = EXAMPLE.resolve("sample.glaz");
    Outcome outcome = Analysis.with(plugins).check(sample);
    assertEquals(List.of(), outcome.findings().stream().filter(Finding::isError).toList());
    var check = outcome.results().getSubjects().get(1);
    // 30 MPa / 1.25
    assertEquals(24, check.getPanes().get(0).getVerdict().getDesignStrength(), 1e-9);
    assertTrue(
        Formats.of(plugins).stream()
            .map(ResultFormat::name)
            .toList()
            .containsAll(List.of("csv", "markdown")));
    assertEquals(List.of(), plugins.problems());
    assertNotEquals(Engine.readPlugins().stamp(), plugins.stamp());
    assertTrue(Engine.analysis().check(sample).hasErrors());
  }

  private static void pack(Path folder) throws IOException {
    String bundles =
        Stream.of(
                Analysis.class,
                Text.class,
                ResultFormat.class,
                Finding.class,
                StressMethod.class,
                Pane.class,
                Definition.class,
                EObject.class,
                Notifier.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .collect(Collectors.joining(File.pathSeparator));
    Path classes = folder.resolve("classes");
    List<Object> args = new ArrayList<>(List.of("-proc:none", "-cp", bundles, "-d", classes));
    try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src"))) {
      files.filter(file -> file.toString().endsWith(".java")).forEach(args::add);
    }
    run("javac", args.toArray());
    run(
        "jar",
        "-cfm",
        folder.resolve("example.jar"),
        EXAMPLE.resolve("META-INF/MANIFEST.MF"),
        "-C",
        EXAMPLE,
        "plugin.xml",
        "-C",
        classes,
        ".",
        "-C",
        EXAMPLE.resolve("src"),
        "com/example/glass/example.glaz");
  }

  private static void run(String tool, Object... args) {
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words));
  }
}
