package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Climate sources and weather readers from a jar, good ones and bad. */
class ClimatePluginTest {
  private static final String FILE =
      """
      glazing G { pane 6 mm { absorptance 45 % } }
      window W { glazing G size 1 m x 1 m }
      climate Plain { irradiance 700 W/m² outdoor 35 °C }
      check Constant { window W climate Plain facing S }
      """;
  private static final String SOURCE =
      "site S { latitude 25 ° longitude 55 ° design days Acme } check C { window W site S facing S }";
  private static final String READER =
      "climate K { weather \"w.acme\" } check C { window W climate K facing S method 1D transient }";

  private static PluginJar acme;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    acme =
        PluginJar.compile(
            classes,
            source("Source", "return new ~ClimateState(700, 35);"),
            source("SourceInKelvin", "return new ~ClimateState(700, 308);"),
            source("SourceRefuses", "throw new ~ClimateException(\"Not here.\");"),
            source("SourceThrows", "throw new IllegalStateException(\"broken\");"),
            reader("Reader", "", "20"),
            reader("ReaderInKelvin", "", "293"),
            reader("ReaderThrows", "lines.get(9);", "20"));
  }

  private static String source(String name, String peak) {
    return """
        %s implements ~ClimateSource {
          public String name() { return "Acme"; }
          public List<String> assumptions(~Site site) { return List.of("Days by Acme."); }
          public ~ClimateState peak(~Site site, ~Facing facing, ~DesignDay day) { %s }
          public ~ClimateSeries day(~Site site, ~Facing facing, ~DesignDay day) { return ~ClimateSeries.suddenSun(peak(site, facing, day)); }
        }"""
        .formatted(name, peak)
        .replace("~", "org.panetherm.climate.");
  }

  private static String reader(String name, String first, String air) {
    return """
        %s implements ~weather.WeatherReader {
          public String name() { return "Acme"; }
          public boolean recognises(List<String> head) { return head.contains("ACME"); }
          public ~weather.WeatherData read(List<String> lines) {
            %s
            var data = new ~weather.WeatherData.Builder(java.time.ZoneOffset.UTC).site(new ~Site(0, 0));
            for (int hour = 0; hour < 48; hour++) {
              data.row(1, java.time.LocalDateTime.of(2020, 3, 7, 0, 0).plusHours(hour)).set(~weather.Column.TEMPERATURE, %s)
                  .set(~weather.Column.GLOBAL, hour == 36 ? 300 : 0).set(~weather.Column.DIFFUSE, hour == 36 ? 300 : 0);
            }
            return data.build();
          }
        }"""
        .formatted(name, first, air)
        .replace("~", "org.panetherm.climate.");
  }

  private Run check(String type, String format) throws IOException {
    boolean isSource = type.startsWith("Source");
    acme.pack(
        folder.resolve("plugins"),
        "acme.climate",
        isSource ? "analysis.climateSources" : "analysis.weatherReaders",
        type);
    Files.writeString(folder.resolve("w.acme"), "ACME");
    return Run.of(
        "check",
        "--plugins",
        folder.resolve("plugins"),
        "--format",
        format,
        Files.writeString(folder.resolve("a.glaz"), FILE + (isSource ? SOURCE : READER)));
  }

  @Test
  void aSourceGivesDaysOutsideTheGrid() throws IOException {
    List<String> stresses =
        check("Source", "csv")
            .out()
            .lines()
            .filter(row -> row.contains(",edge_stress,"))
            .map(row -> row.split(",")[6])
            .toList();
    assertEquals(3, stresses.size());
    assertEquals(1, Set.copyOf(stresses).size(), "its two days are the constant climate");
    String json = check("Source", "json").out();
    assertTrue(json.contains("Days by Acme.") && json.contains("plugin acme.climate 2.0.0"), json);
  }

  @Test
  void aReadersDateReachesEveryFormat() throws IOException {
    assertTrue(check("Reader", "text").out().contains("8 Mar 2020 12:"));
    assertTrue(check("Reader", "csv").out().contains("pane 1,day,8.00000"));
    String json = check("Reader", "json").out();
    assertTrue(
        json.contains("\"date\": \"2020-03-08\"") && json.contains("plugin acme.climate 2.0.0"),
        json);
  }

  @ParameterizedTest
  @CsvSource({
    "SourceInKelvin, no place on earth",
    "SourceRefuses, Not here.",
    "SourceThrows, IllegalStateException: broken",
    "ReaderInKelvin, 293.0 °C",
    "ReaderThrows, IndexOutOfBounds"
  })
  void aFaultNamesThePluginAndCostsOnlyItsCheck(String type, String words) throws IOException {
    Run run = check(type, "csv");
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words) && run.err().contains("acme.climate"), run.err());
    assertTrue(run.out().contains("\nConstant,") && !run.out().contains("\nC,"), run.out());
  }
}
