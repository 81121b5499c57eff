package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Curve;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;

/** Checks over the example's weather file, as a user's files on the disk. */
class WeatherTest {
  private static final String FILE =
      """
      site S { latitude 50 ° longitude 9 ° }
      climate K { weather "w.csv" site S }
      glazing G { pane 6 mm { absorptance 45 % } gap 16 mm pane 4 mm { absorptance 6 % } spacer WarmEdge }
      window W { glazing G size 1 m x 1 m frame Timber }
      check C { window W climate K facing S method 1D transient hours above 8 MPa }
      """;

  @TempDir Path folder;

  private final List<String> rows;

  WeatherTest() throws IOException {
    rows = new ArrayList<>(Files.readAllLines(Path.of("../../examples/fortnight.csv")));
  }

  private Outcome check(String text) throws IOException {
    Files.write(folder.resolve("w.csv"), rows);
    return Snippet.ANALYSIS.check(Files.writeString(folder.resolve("main.glaz"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window W method 1D transient",
        "window W method 2D transient accuracy draft",
        "window W method 3D transient accuracy draft shadow horizontal, vertical",
        "module GlassGlass method 2D transient accuracy draft"
      })
  void eachMethodKeepsTheDayOfItsWorstMoment(String what) throws IOException {
    SubjectResult subject =
        Snippet.subject(
            check(FILE.replace("window W climate", "climate").replace("method 1D transient", what)),
            "C");
    PaneResult pane = subject.getPanes().get(0);
    assertEquals(OptionalInt.of(2024), CalendarDay.of(pane).orElseThrow().year());
    assertTrue(pane.getTime() > 9 && pane.getTime() < 17, pane.getTime() + " h");
    Curve stress =
        pane.getGoverning().getCurves().stream()
            .filter(curve -> curve.getQuantity().equals("edge_stress"))
            .findFirst()
            .orElseThrow();
    assertTrue(stress.getNumbers().size() <= 145);
    double atStep =
        stress
            .getNumbers()
            .get((int) Math.round((pane.getTime() - stress.getStart()) / stress.getStep()));
    // 1D also finds a peak between two steps, which the curve cuts off.
    double between = what.contains("1D") ? 1e-3 * atStep : 0;
    assertTrue(pane.getStress() > atStep - 1e-4 && pane.getStress() < atStep + between + 1e-4);
    assertTrue(Snippet.value(pane.getGoverning(), "hours_above") > 0);
  }

  /**
   * Closed form: in the dark, a single pane is at one temperature, so a run that starts anew in the
   * other air sees no stress. One that ran on across the gap would see 40 K.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"1D transient", "2D transient accuracy draft", "3D transient accuracy draft"})
  void aRunStartsAnewAfterAGap(String method) throws IOException {
    rows.clear();
    rows.add("time (UTC),global,diffuse,temperature");
    for (int hour = 0; hour < 48; hour++) {
      rows.add(
          "2024-01-0"
              + (hour < 24 ? 1 : 5)
              + " "
              + hour % 24
              + ":00,0,0,"
              + (hour < 24 ? 30 : -10));
    }
    String text =
        FILE.replace("gap 16 mm pane 4 mm { absorptance 6 % } spacer WarmEdge", "")
            .replace("1D transient", method + " building stage");
    assertEquals(0, Snippet.subject(check(text), "C").getPanes().get(0).getStress(), 0.01);
  }

  /**
   * Closed form: under constant air without sun, the stress is the same in each of the 47 × 6 + 1
   * steps.
   */
  @Test
  void hoursAreCountedOverTheWholeFile() throws IOException {
    rows.clear();
    rows.add("time (UTC),global,diffuse,temperature");
    for (int hour = 0; hour < 48; hour++) {
      rows.add("2024-01-0" + (1 + hour / 24) + " " + hour % 24 + ":00,0,0,-20");
    }
    CaseResult low =
        Snippet.subject(check(FILE.replace("8 MPa", "0.1 MPa")), "C").getCases().get(0);
    assertEquals(283 / 6.0, Snippet.value(low, "hours_above"), 1e-9);
    assertEquals(
        0,
        Snippet.value(
            Snippet.subject(check(FILE.replace("8 MPa", "99 MPa")), "C").getCases().get(0),
            "hours_above"));
  }

  /** Closed form: a facade sees half of the ground. */
  @Test
  void theAlbedoAddsHalfOfTheGlobalIrradiation() throws IOException {
    double global =
        rows.stream().skip(2).mapToDouble(row -> Double.parseDouble(row.split(",")[1])).sum()
            / 1000;
    double usual =
        Snippet.value(Snippet.subject(check(FILE), "C").getCases().get(0), "irradiation");
    double snow =
        Snippet.value(
            Snippet.subject(check(FILE.replace("site S }", "site S albedo 80 % }")), "C")
                .getCases()
                .get(0),
            "irradiation");
    assertEquals(0.6 * global / 2, snow - usual, 1e-6);
  }

  @Test
  void theFilesContentIsInTheFingerprint() throws IOException {
    String before = Snippet.subject(check(FILE), "C").getFingerprint();
    assertEquals(before, Snippet.subject(check(FILE), "C").getFingerprint());
    rows.remove(rows.size() - 1);
    assertNotEquals(before, Snippet.subject(check(FILE), "C").getFingerprint());
  }

  @Test
  void aZipGivesTheSameUnlessItUnpacksToTooMuch() throws IOException {
    zip("w.zip", String.join("\r\n", rows).getBytes(StandardCharsets.UTF_8), 1);
    assertEquals(
        Snippet.figures(check(FILE)), Snippet.figures(check(FILE.replace("w.csv", "w.zip"))));
    zip("large.zip", new byte[1 << 20], 201);
    assertSays(
        "sky-check.archive-too-large; 200",
        Snippet.texts(check(FILE.replace("w.csv", "large.zip"))));
  }

  private void zip(String name, byte[] content, int times) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name));
        var zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("produkt.txt"));
      for (int i = 0; i < times; i++) {
        zip.write(content);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      method 1D transient | method 3D steady | 5 | exposure.file-needs-transient; 3
      method 1D transient | shade share 5 % | 5 | exposure.file-needs-transient; 1D steady
      facing S | situation cold | 5 | exposure.situation-with-file
      w.csv | none.epw | 2 | unreadable.no-such-file
      w.csv | main.glaz | 2 | sky-check.unknown-format; EPW
      site S } | } | 2 | weather-error.place-missing
      site S } | site S outdoor 5 °C } | 2 | weather-error.air-given-twice
      site S } | site S irradiance 5 W/m² } | 2 | sky-check.sun-twice
      "w.csv" | "w.csv", "w.csv" | 2 | weather-error.file-adds-nothing
      weather "w.csv" site S | outdoor 5 °C | 2 | sky-check.no-sun
      weather "w.csv" site S | irradiance 5 W/m² | 2 | sky-check.no-outdoor
      weather "w.csv" | irradiance 5 W/m² outdoor 5 °C | 2 | sky-check.only-for-files
      climate K facing | site S facing | 5 | exposure.hours-without-file
      longitude 9 ° | longitude 9 ° design days Thermobrch | 1 | words.did-you-mean; 'Thermobruch'
      """)
  void aMistakeGivesOneMessageInItsLine(String piece, String replacement, int line, String words)
      throws IOException {
    List<Finding> errors =
        check(FILE.replace(piece, replacement)).findings().stream()
            .filter(Finding::isError)
            .toList();
    assertEquals(1, errors.size(), errors.toString());
    assertEquals(line, errors.get(0).line());
    assertSays(words, errors.get(0).text());
  }
}
