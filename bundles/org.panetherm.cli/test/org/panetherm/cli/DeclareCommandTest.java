package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.cli.Patterns.said;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclareCommandTest {
  @TempDir Path folder;

  /** A small module with a gap at its centre. */
  static String module(String name, String glass, String properties) {
    return """
        module %s {
          size 400 mm x 240 mm
          front glass 4 mm { %s }
          encapsulant 1 mm
          back glass 3 mm { treatment heat-strengthened }
          cells 2 x 1 { size 156 mm x 156 mm  margin 25 mm x 25 mm }
          %s
        }
        """
        .formatted(name, glass, properties);
  }

  private Run declare(String text) throws IOException {
    return Run.of("declare", Files.writeString(folder.resolve("maker.glaz"), text));
  }

  private static void assertSays(Run run, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(run.out().replaceAll("\\s+", " ").contains(phrase), phrase + " in\n" + run.out());
    }
  }

  @Test
  void aFullyStatedModuleGetsAllThreeRoutes() throws IOException {
    Run run =
        declare(
            module(
                "Small",
                "treatment toughened enamelled",
                "process temperature 250 °C  manufacturer \"Example Solar\"  sensor distance 10 mm"));
    assertEquals(0, run.status());
    assertEquals("", run.err());
    assertSays(
        run,
        "Example Solar",
        said("declared.open"),
        said("declared.confirm-marking"),
        said("declared.enamel"),
        said("second-route.back", 10.5) + " fine",
        said("second-route.back", 4) + " draft",
        "(0, 240) (200, 240) (0, 120)",
        said("third-route.between-shadows") + " (10, 120)",
        said("third-route.centre-is-clear"));
    assertFalse(run.out().contains("passed"));
    assertTrue(run.out().lines().allMatch(line -> line.length() <= 100));
  }

  @Test
  void whatIsNotStatedIsNotAssumed() throws IOException {
    assertSays(
        declare(module("Small", "treatment toughened", "")),
        said("declared.no-maker"),
        said("declared.result", said("declared.undecided")),
        said("third-route.third-sensor"));
    Run annealed = declare(module("Small", "", "process temperature 150 °C"));
    assertEquals(0, annealed.status());
    assertSays(
        annealed,
        said("declared.glass", "front glass", said("declared.unqualified")),
        said("declared.result", said("declared.closed")));
  }

  @Test
  void anImportedModuleIsDeclaredOnceWhateverItsChecksSet() throws IOException {
    String module = module("Small", "", "");
    Files.writeString(folder.resolve("range.glaz"), module + module("Unused", "", ""));
    Run checked =
        declare(
            """
        import "range.glaz"
        climate Mild { irradiance 500 W/m²  outdoor 10 °C }
        check One { module Small  climate Mild  shadow vertical  operation mpp  method 2D steady }
        check Two { module Small  climate Mild  method 3D steady }
        """);
    assertEquals(0, checked.status(), checked.err());
    assertEquals(declare(module).out(), checked.out());
  }

  @Test
  void aFaultyModuleHidesNoOther() throws IOException {
    Run run = declare(module("Faulty", "", "sensor distance 3 m") + module("Sound", "", ""));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("maker.glaz:7:"), run.err());
    assertSays(run, said("declared.title", "Sound"));
    assertFalse(run.out().contains("Faulty"));
  }

  @Test
  void aFileWithoutModulesIsRefused() {
    Run run = Run.of("declare", Run.PASSING);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(said("run.no-module-to-declare")), run.err());
    assertEquals(2, Run.of("declare", folder.resolve("missing.glaz")).status());
  }
}
