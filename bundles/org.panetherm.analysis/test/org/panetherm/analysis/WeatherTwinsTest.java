package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panetherm.analysis.Snippet.assertSays;
import static org.panetherm.analysis.Snippet.says;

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
import org.panetherm.model.ResultText;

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
    assertEquals(
        check.equals("Spike"),
        Snippet.texts(outcome).stream()
            .anyMatch(one -> says(one, "weather-remark.contradictory-rows; 39")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tmy3-empty-line", "pvgis-quoted"})
  void aFileIsRead(String name) throws IOException {
    assertEquals(2, stresses(check(name), "C").size());
  }

  @Test
  void aReferenceYearIsTypical() throws IOException {
    assertSays(
        "echo.typical-year",
        ResultText.WARNINGS.allOf(Snippet.subject(check("reference-year"), "Try")));
  }

  /** The DWD's file has no air, and the same light by day and by night. */
  @Test
  void nationalFilesAreRead() throws IOException {
    List<Finding> errors = check("national").findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());
    assertSays("weather-error.air-missing", errors.get(0).text());
    for (String name : List.of("swiss.csv", "dwdhour.txt")) {
      Files.copy(FOLDER.resolve(name), folder.resolve(name));
    }
    String text =
        Files.readString(FOLDER.resolve("national.glaz")).replace("txt\"", "txt\" outdoor 5 °C");
    Outcome outcome = Snippet.ANALYSIS.check(Files.writeString(folder.resolve("a.glaz"), text));
    assertTrue(stresses(outcome, "Swiss").get(0) > 0 && stresses(outcome, "DwdHourly").get(0) > 0);
    assertSays("weather-remark.lit-at-night; 2, 3, 4, 5, 6, …", Snippet.texts(outcome));
  }

  @Test
  void anArchiveGivesItsOneWeatherFile() throws IOException {
    Path check = Files.copy(SAMPLES.resolve("weather.glaz"), folder.resolve("a.glaz"));
    Files.copy(SAMPLES.resolve("weather.epw"), folder.resolve("data"));
    List<Double> expected = stresses(Snippet.ANALYSIS.check(check), "Süd");
    zip("a.clm", "a.ddy", "__MACOSX/a/._a.epw", "a/A.EPW", "a.stat", "a.wea");
    assertEquals(expected, stresses(Snippet.ANALYSIS.check(check), "Süd"));
    zip("a.epw", "b.epw");
    assertSays(
        "sky-check.archive-ambiguous; a.epw; b.epw", Snippet.texts(Snippet.ANALYSIS.check(check)));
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
