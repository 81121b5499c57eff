package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Finding;

/** Weather files as users have them. Where one has a sound twin, that gives the expected value. */
class WeatherTwinsTest {
  private static final Path FOLDER = Path.of("../../../shared/faults/weather");
  private static final Path SAMPLES = Path.of("../../releng/org.panetherm.evidence/samples");

  @TempDir Path folder;

  private static Outcome check(String name) throws IOException {
    assumeTrue(Files.isDirectory(FOLDER));
    return Snippet.ANALYSIS.check(FOLDER.resolve(name + ".glaz"));
  }

  private static List<Double> stresses(Outcome outcome, String check) {
    assertFalse(outcome.hasErrors(), outcome.findings().toString());
    return Snippet.subject(outcome, check).getCases().stream()
        .map(result -> Snippet.value(result, "edge_stress"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "impossible-beam, Good, Spike",
    "pvgis-epw, Csv, Epw",
    "quarter-hours, End, Start",
    "tmy3-heading, Plain, Bracket"
  })
  void aFileGivesWhatItsTwinGives(String name, String twin, String check) throws IOException {
    Outcome outcome = check(name);
    assertEquals(stresses(outcome, twin), stresses(outcome, check));
    assertEquals(check.equals("Spike"), outcome.findings().toString().contains("in line 39."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tmy3-empty-line", "pvgis-quoted"})
  void aFileIsRead(String name) throws IOException {
    assertEquals(2, stresses(check(name), "C").size());
  }

  @Test
  void aReferenceYearIsTypical() throws IOException {
    assertTrue(
        Snippet.subject(check("reference-year"), "Try")
            .getWarnings()
            .toString()
            .contains("typical year"));
  }

  /** The DWD's file has no air, and the same light by day and by night. */
  @Test
  void nationalFilesAreRead() throws IOException {
    List<Finding> errors = check("national").findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.get(0).message().startsWith("The air temperature is missing"));
    for (String name : List.of("swiss.csv", "dwdhour.txt")) {
      Files.copy(FOLDER.resolve(name), folder.resolve(name));
    }
    String text =
        Files.readString(FOLDER.resolve("national.glaz")).replace("txt\"", "txt\" outdoor 5 °C");
    Outcome outcome = Snippet.ANALYSIS.check(Files.writeString(folder.resolve("a.glaz"), text));
    assertTrue(stresses(outcome, "Swiss").get(0) > 0 && stresses(outcome, "DwdHourly").get(0) > 0);
    assertTrue(outcome.findings().toString().contains("below the horizon, in line 2,"));
  }

  @Test
  void anArchiveGivesItsOneWeatherFile() throws IOException {
    Path check = Files.copy(SAMPLES.resolve("weather.glaz"), folder.resolve("a.glaz"));
    Files.copy(SAMPLES.resolve("weather.epw"), folder.resolve("data"));
    List<Double> expected = stresses(Snippet.ANALYSIS.check(check), "Süd");
    zip("a.clm", "a.ddy", "__MACOSX/a/._a.epw", "a/A.EPW", "a.stat", "a.wea");
    assertEquals(expected, stresses(Snippet.ANALYSIS.check(check), "Süd"));
    zip("a.epw", "b.epw");
    assertTrue(Snippet.ANALYSIS.check(check).findings().toString().contains("'a.epw' and 'b.epw'"));
  }

  private void zip(String... names) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("data")))) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(
            name.endsWith("EPW")
                ? Files.readAllBytes(SAMPLES.resolve("weather.epw"))
                : new byte[9]);
      }
    }
  }
}
