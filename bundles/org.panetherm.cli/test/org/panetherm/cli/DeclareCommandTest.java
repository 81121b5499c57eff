package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
        "qualify, if the maker confirms",
        "carries the marking",
        "Enamel lowers",
        "Back 10.5 W/(m² K) fine",
        "Back 4 W/(m² K) draft",
        "(0, 240) (200, 240) (0, 120)",
        "where the shadows meet (10, 120)",
        "The centre lies beside the cells");
    assertFalse(run.out().contains("passed"));
    assertTrue(run.out().lines().allMatch(line -> line.length() <= 100));
  }

  @Test
  void whatIsNotStatedIsNotAssumed() throws IOException {
    assertSays(
        declare(module("Small", "treatment toughened", "")),
        "Manufacturer: not stated",
        "Result: undecided",
        "write 'sensor distance'");
    Run annealed = declare(module("Small", "", "process temperature 150 °C"));
    assertEquals(0, annealed.status());
    assertSays(annealed, "Front glass: not stated to be toughened", "Result: not available");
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
    assertSays(run, "module Sound");
    assertFalse(run.out().contains("Faulty"));
  }

  @Test
  void aFileWithoutModulesIsRefused() {
    Run run = Run.of("declare", Run.PASSING);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("no module to declare"), run.err());
    assertEquals(2, Run.of("declare", folder.resolve("missing.glaz")).status());
  }
}
