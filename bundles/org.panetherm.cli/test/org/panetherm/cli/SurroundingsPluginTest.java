package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surroundings from a jar, good ones and bad. */
class SurroundingsPluginTest {
  private static final String FILE =
      """
      glazing G { pane 6 mm { absorptance 45 % } }
      window W { glazing G size 1 m x 1 m }
      climate K { irradiance 700 W/m² outdoor 35 °C }
      check Plain { window W climate K }
      check C { window W climate K surroundings Acme }
      """;

  private static PluginJar acme;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    acme =
        PluginJar.compile(
            classes,
            model("Surroundings", "return open.air() - 4 * outlook.skyView();"),
            model("SurroundingsInKelvin", "return open.air() + 273;"),
            model("SurroundingsWithoutNumber", "return Double.NaN;"),
            model("SurroundingsThrows", "throw new IllegalStateException(\"broken\");"));
  }

  private static String model(String name, String body) {
    return """
        %s implements ~SurroundingsModel {
          public String name() { return "Acme"; }
          public List<String> assumptions() { return List.of("Sky by Acme."); }
          public double equivalentTemperature(~Outlook outlook, ~OpenAir open) { %s }
        }"""
        .formatted(name, body)
        .replace("~", "org.panetherm.climate.surroundings.");
  }

  private Run check(String type, String format) throws IOException {
    Path plugins = folder.resolve("plugins");
    acme.pack(plugins, "acme.sky", "analysis.surroundings", type);
    return Run.of(
        "check",
        "--plugins",
        plugins,
        "--format",
        format,
        Files.writeString(folder.resolve("a.glaz"), FILE));
  }

  @Test
  void aCheckNamesThem() throws IOException {
    assertTrue(
        check("Surroundings", "csv").out().contains("equivalent_outdoor_temperature,33.000"));
    String json = check("Surroundings", "json").out();
    assertTrue(json.contains("Sky by Acme.") && json.contains("plugin acme.sky 2.0.0"), json);
  }

  @ParameterizedTest
  @CsvSource({
    "SurroundingsInKelvin, 308 °C",
    "SurroundingsWithoutNumber, no surroundings give",
    "SurroundingsThrows, broken"
  })
  void aFaultNamesThePluginAndCostsOnlyItsCheck(String type, String words) throws IOException {
    Run run = check(type, "csv");
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words) && run.err().contains("acme.sky"), run.err());
    assertTrue(run.out().contains("\nPlain,") && !run.out().contains("\nC,"), run.out());
  }
}
