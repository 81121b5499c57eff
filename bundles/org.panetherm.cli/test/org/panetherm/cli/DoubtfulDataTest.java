package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Data that are flawed, contradict each other or belong to another build-up, as a user meets them.
 */
class DoubtfulDataTest {
  private static final String DESIGN =
"""
site S { latitude 49.86 ° longitude 8.68 ° }
glazing G { pane 6 mm { absorptance 30 % } gap 16 mm pane 4 mm { absorptance 3 % treatment toughened } spacer WarmEdge }
window W { glazing G size 1 m x 2 m }
check C { window W site S facing W resistance EN16612 }
""";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.glaz"), text);
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in: " + text);
    }
  }

  /**
   * The files are flat, so the solar transmittance is that of a row; 0.001 allows for the one odd
   * row.
   */
  @ParameterizedTest
  @CsvSource({"igsdb-v2, 0.80, ''", "diffuse, 0.80, ''", "sum-over-one, 0.91, 'line 11, by 0.1 %'"})
  void publishedFormsOfSpectraAreRead(String name, double transmittance, String warning) {
    Path file = Path.of("../../../shared/faults/spectra", name + ".glaz");
    assumeTrue(Files.exists(file));
    Run run = Run.of("check", "--format", "csv", file);
    assertEquals(0, run.status(), run.err());
    String row =
        run.out()
            .lines()
            .filter(line -> line.contains(",solar_transmittance,"))
            .findFirst()
            .orElseThrow();
    assertEquals(transmittance, Double.parseDouble(row.split(",")[6]), 0.001);
    assertEquals(warning.isEmpty(), run.err().isEmpty(), run.err());
    assertSays(run.err(), warning);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-02-29, true",
    "2028-02-29, false",
    "31.04.2026, true",
    "4.13.2026, true",
    "4/13/2026, false",
    "31/31/2026, true",
    "31 June 2026, true",
    "'Feb 30th, 2026', true",
    "32. März 2026, true",
    "4 March 2026, false",
    "spring 2026, false"
  })
  void aProjectsDateIsInTheCalendar(String date, boolean impossible) throws IOException {
    Run run = Run.of("check", file(DESIGN + "project P { date \"" + date + "\" }"));
    assertEquals(impossible, run.err().contains(":5:18: warning: The calendar has no"), run.err());
  }

  @Test
  void aCoatingAgainstTheGlassIsNamedOnItsLineAndReserved() throws IOException {
    Run run =
        Run.of(
            "check",
            file(
                DESIGN.replaceFirst(
                    "glazing G .*",
                    "glazing G { pane 4 mm { glass LowE treatment toughened }\ncoating on 1 { normal emissivity 0.89 } coating on 2 { normal emissivity 0.89 } }")));
    assertSays(run.err(), "a.glaz:3:1: warning", "but its 'coating' gives");
    assertSays(run.out(), "PASSED WITH RESERVATIONS");
  }

  @Test
  void aStudyOfThicknessIsReservedInEveryFormat() throws IOException {
    Path file =
        file(
            DESIGN.replace("30 %", "30 % treatment toughened")
                + "study T { check C vary pane 1 thickness from 6 mm to 8 mm step 2 mm find threshold }");
    Run text = Run.of("study", file);
    assertTrue(
        text.out()
            .matches("(?s).*6 mm[^\n]*passes\n[^\n]*8 mm[^\n]*passes with reservations \\(1\\).*"),
        text.out());
    assertSays(
        text.out().replaceAll("\\s+", " "),
        "(1) The stated absorptances of panes 1, 2",
        "This holds with reservations: 1.");
    assertSays(text.err(), "With pane 1 thickness 8 mm: The stated absorptances");
    assertSays(
        Run.of("study", "--format", "csv", file).out(),
        ",error,reservations,",
        ",,0,,",
        ",,1,stale-data-sheet,");
    assertEquals(
        3, Run.of("study", "--format", "json", file).out().split("\"stale-data-sheet\"").length);
    Path report = folder.resolve("a.html");
    Run.of("report", "--language", "de", file, "-o", report);
    assertSays(Files.readString(report), "erfüllt mit Vorbehalt (1)", "gehören zum alten Aufbau");
  }

  @Test
  void adviceNamesTheReservationsThatItAddsOrKeeps() throws IOException {
    String failing = DESIGN.replace("30 %", "70 %");
    assertSays(
        Run.of("advise", file(failing)).out().replaceAll("\\s+", " "),
        "in place of 70 %: passes with reservations It ADDS a reservation: The stated absorptance of pane 2");
    assertSays(Run.of("advise", "--format", "json", file(failing)).out(), "\"stale-data-sheet\"");
    assertSays(
        Run.of("advise", file(failing.replace("facing W", "facing W situation warm")))
            .out()
            .replaceAll("\\s+", " "),
        "Toughened glass: passes with reservations A reservation stays: ",
        "Pane 2 of G passes with reservations");
  }
}
