package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.TextReader;
import org.panetherm.stress.Progress;

/** The expected numbers are those of a check without a schedule. */
class ScheduleTest {
  private static final String HEADER = "position;glazing;width [mm];height [mm];facing\n";

  @TempDir Path folder;

  private Path project(String table, String more) throws IOException {
    Files.writeString(folder.resolve("facade.csv"), table, Charset.forName("windows-1252"));
    String text = Files.readString(Run.EXAMPLES.resolve("facade.glaz"));
    return Files.writeString(
        folder.resolve("facade.glaz"), text.replace("resistance EN", more + " resistance EN"));
  }

  private static List<String> rows(Path file, String subject) {
    return Run.of("check", "--format", "csv", file)
        .out()
        .lines()
        .filter(line -> line.startsWith(subject + ","))
        .map(line -> line.substring(subject.length()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"method 1D transient", "method 2D steady accuracy draft"})
  void positionGivesTheNumbersOfItsOwnCheck(String method) throws IOException {
    Path file =
        project(
            "Liste\n\nAUSRICHTUNG;Stück;Höhe in cm;Pos.;Breite;Verglasung\n;;;;;\n200°;2; 140,5 ;007;0,9 m;solar \n",
            method);
    List<String> listed = rows(file, "Facade/007");
    Files.writeString(
        file,
        Files.readString(file)
            .replace("schedule \"facade.csv\"", "facing 200 °")
            .replace("    glazing Clear", "    glazing Solar")
            .replace("1000 mm x 2000 mm", "900 mm x 1405 mm"));
    assertFalse(listed.isEmpty());
    assertEquals(rows(file, "Facade"), listed);
  }

  @ParameterizedTest
  @CsvSource({"O,E", "SO,SE", "NO,NE", "Süd,S", "Nord-West,NW", "south east,SE", "0,N", "Osten,E"})
  void facingsComeInWordsAndLetters(String written, String meant) throws IOException {
    Path file = project(HEADER + "A;Clear;1000;2000;" + written, "");
    assertTrue(rows(file, "Facade/A").get(0).startsWith(",1D steady," + meant + ","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Clear;1.250;2000;S|Cell C2",
        "Clear;1000;2;S|Cell D2",
        "Nope;1000;2000;S|Cell B2",
        "Clear;1000;2000;S/W|Cell E2",
        "Clear;\"1000;2000;S|Row 2"
      })
  void badRowNamesItsCellAndHidesNoOther(String cells, String place) throws IOException {
    Path file = project(HEADER + "A;" + cells + "\nB;Clear;1000;2000;N\n", "");
    Run run = Run.of("check", "--format", "csv", file);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(place + " of facade.csv"), run.err());
    assertTrue(
        run.out().contains(",not_calculated,") && run.out().contains("Facade/B,verdict,,,pane 1"));
  }

  @Test
  void rowsOfUnitsAndSumsAreNoPositions() throws IOException {
    Run run =
        Run.of("check", project(HEADER + ";;mm;mm;\nA;Clear;1000;2000;N\nSumme;;1000;2000;\n", ""));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("PASSED by EN16612 at 1 position; worst"), run.out());
  }

  @Test
  void sizeNeedsAUnit() throws IOException {
    Run run = Run.of("check", project("position,width,height\nA,1000,2 m\n", ""));
    assertTrue(run.err().contains("Cell B2 of facade.csv: '1000' has no unit"), run.err());
  }

  @Test
  void failedPositionFailsEveryFormat() throws IOException {
    Path file = project(HEADER + "A;Solar;1000;2000;SW\n", "");
    Files.writeString(file, Files.readString(file).replace("45 %  treatment toughened", "80 %"));
    assertEquals(1, Run.of("check", file).status());
    assertTrue(Run.of("check", "--format", "junit", file).out().contains("<failure"));
    assertTrue(Run.of("check", "--format", "sarif", file).out().contains("Facade/A, pane 1 fails"));
  }

  @Test
  void storedResultsFollowTheScheduleAndItsGlazings() throws IOException {
    Path file = project(HEADER + "A;Solar;1000;2000;S\n", "");
    var stored =
        StoredResults.fromXmi(StoredResults.of(Analysis.create().check(file)).toXmi())
            .orElseThrow();
    double first = stress(file, StoredResults.NONE);
    assertEquals(first, stress(file, stored));
    Files.writeString(file, Files.readString(file).replace("45 %", "55 %"));
    assertTrue(stress(file, stored) > first);
    assertNotEquals(first, stress(project(HEADER + "A;Solar;1000;2000;N\n", ""), stored));
  }

  private static double stress(Path file, StoredResults stored) {
    var subjects =
        Analysis.create()
            .check(file, TextReader.DISK, stored, Progress.NONE)
            .results()
            .getSubjects();
    return subjects
        .get(subjects.size() - 1)
        .getPositions()
        .get(0)
        .getResult()
        .getPanes()
        .get(0)
        .getStress();
  }

  @Test
  void workbookKeepsTextAndReadsBackAsASchedule() throws IOException {
    Path file = project(HEADER + "007;Solar;912,5;2000;S\n=1+1;Clear;1000;2000;N\n", "");
    List<String> expected = rows(file, "Facade/007");
    Path book = folder.resolve("out.xlsx");
    Run.of("check", "--format", "xlsx", "-o", book, file);
    byte[] first = Files.readAllBytes(book);
    Run.of("check", "--format", "xlsx", "-o", book, file);
    assertArrayEquals(first, Files.readAllBytes(book));
    try (var zip = new ZipFile(book.toFile())) {
      var sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(sheet.contains("<v>912.5</v>") && !sheet.contains("<f>"));
    }
    Files.writeString(file, Files.readString(file).replace("facade.csv", "out.xlsx"));
    // The columns of results are not read, which the row of the reservations counts.
    List<String> again = rows(file, "Facade/007");
    assertEquals(expected.size(), again.size());
    assertTrue(
        expected.stream().allMatch(row -> again.contains(row) != row.contains(",reservations,")));
    assertFalse(rows(file, "Facade/=1+1").isEmpty());
    assertTrue(Run.of("check", "-o", book, file).err().contains("it is an input"));
  }

  @Test
  void csvStartsNoFormula() throws IOException {
    Path file = project(HEADER + "\"a;=2\";Clear;1000;2000;N\n", "indoor -5 °C");
    Files.writeString(file, Files.readString(file).replace("check Facade", "check \"=1+1\""));
    assertTrue(
        rows(file, "'=1+1/a;'=2").stream()
            .anyMatch(row -> row.matches(".*indoor_temperature,-\\d.*")));
  }
}
