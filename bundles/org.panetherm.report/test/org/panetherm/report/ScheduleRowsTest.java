package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panetherm.report.Patterns.said;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Standing;
import org.panetherm.analysis.schedule.ScheduleErrorText;
import org.panetherm.analysis.schedule.ScheduleRemarkText;
import org.panetherm.dsl.validation.WordsText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.Position;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.RowCounts;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.ScheduleText.SchedulePageText;
import org.panetherm.report.format.PositionSheet;
import org.panetherm.text.Key;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** No row or cell vanishes. What is expected is what the tables say; a slash ends a row. */
class ScheduleRowsTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final Path FAULTS = Path.of("../../../shared/faults/schedules");
  private static final String HEADER = "Pos.;Glazing;Width [mm];Height [mm];Facing";
  private static final String PROJECT =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      glazing Clear { pane 4 mm { absorptance 8 %% } }
      glazing Tinted { pane 4 mm { absorptance 12 %% } }
      window W { glazing Clear  size 1 m x 2 m  frame Timber }
      check C { window W  site D  schedule "list.csv"  resistance EN16612  %s }
      """;

  @TempDir Path folder;

  static Stream<Arguments> knownFaults() {
    Text reserved = Standing.PASSED_WITH_RESERVATIONS.headlineText();
    Text one = SchedulePageText.PASSED.of(reserved, "EN16612", 1);
    return Stream.of(
        Arguments.of("rows-dropped", List.of(SchedulePageText.FAILED.of("EN16612", 2, 3)), 2),
        Arguments.of(
            "refused-west", List.of(SchedulePageText.PASSED.of(reserved, "EN16612", 2)), 1),
        Arguments.of("unread-columns", List.of(one, SchedulePageText.WORST.of("77 %", "1")), 2),
        Arguments.of("second-glazing", List.of(one), 1),
        Arguments.of(
            "comma-shift",
            List.of(SchedulePageText.FAILED.of("EN16612", 1, 2), SchedulePageText.MISSING.of(1)),
            0),
        Arguments.of(
            "two-row-header",
            List.of(SchedulePageText.PASSED.of(Standing.PASSED.headlineText(), "EN16612", 1)),
            0));
  }

  @ParameterizedTest
  @MethodSource("knownFaults")
  void theKnownFaultsAreMended(String name, List<Text> opening, int unread) {
    assumeTrue(Files.isDirectory(FAULTS));
    SubjectResult check = check(FAULTS.resolve(name + ".glaz"));
    Text summary = ScheduleText.summaryText(check);
    assertTrue(
        summary.english().startsWith(Series.Kind.SEMICOLONS.of(opening).english()),
        summary::english);
    assertTrue(summary.has(SchedulePageText.WORST), summary::english);
    assertEquals(
        opening.stream().anyMatch(part -> part.has(SchedulePageText.MISSING)),
        summary.has(SchedulePageText.MISSING));
    assertEquals(
        unread, reservations(check).filter(one -> one.getCode().equals("cell-not-read")).count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Pos.;Verglasung;Abmessung [mm];;Richtung/;;Breite;Höhe;/A;Tinted;900;1200;S",
        "Pos.;Verglasung;Maße;;Ausrichtung/;;B;H;/;;cm;cm;/A;Tinted;90;120;S",
        ";;Size in cm;;/Mark;Glazing;Width;Height;Facing/A;Tinted;90;120;S",
        "Pos.;Glas;;;Lage/;Aufbau;Breite mm;Höhe mm;Ausrichtung/A;Tinted;900;1200;S",
        "Pos.;Verglasung;Abmessung;;Ausrichtung/Nr.;Typ;B [m];H [m];/A;Tinted;0,9;1,2;S",
        HEADER + "/Pos.;Glazing;Facing;H [mm];W/;;;;mm/A;Tinted;S;1200;900",
        "Glazing/" + HEADER + "/A;Tinted;900;1200;S",
        HEADER + "/Facing;Height [cm];Nr;Width [cm];Glazing/S;120;A;90;Tinted",
        HEADER + ";Stück;Raum-Nr.;Bemerkungen;Blind/A;Tinted;900;1200;S;2;1.04;neu;-",
        HEADER + ";Qty;Room;Notes/A;Tinted;900;1200;S;No;Position;Glazing",
        "Job;4711;24.12.2026/" + HEADER + "/1. OG/A;Tinted;900;1200;S/Summe 1. OG/Page 1 of 2",
        "Pos.,Glazing,Width [mm],Height [mm],Facing,Qty,Remark/A,Tinted,900,1200,180,2,new",
        "Pos.,Glazing,Width [mm],Height [mm],Facing,Remark/A,Tinted,900,1200,180,S"
      })
  void aPlainListHasNoReservation(String table) throws IOException {
    SubjectResult check = check(table, "");
    assertEquals(
        List.of("A Tinted 900.0 1200.0 S"),
        check.getPositions().stream()
            .map(
                one ->
                    "%s %s %s %s %s"
                        .formatted(
                            one.getName(),
                            one.getGlazing(),
                            one.getWidth(),
                            one.getHeight(),
                            one.getFacing()))
            .toList());
    assertEquals(Standing.PASSED, Standing.of(check), () -> reasons(check).english());
  }

  @ParameterizedTest
  @CsvSource({
    "B;Typo;;;;Glazing;No",
    "B;;;;W;Aufbau;Nr",
    "7;Clear;;;;Facing;Position",
    "No;Typo;;;W;Glazing;No",
    ";Typo;;;W;Glazing;Position",
    "Pos;;;;W;Glazing;"
  })
  void aPositionIsNeverTakenForAHeader(String row) throws IOException {
    SubjectResult check = check(HEADER + ";Kind;Safe/A;Clear;900;1200;S/" + row, "");
    assertEquals(2, check.getPositions().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A0;Tinted;900;1200;S/|''|ROWS_ABOVE_HEADER|A1",
        "A0;Tinted;900;1200;S;Glazing;No/|''|ROWS_ABOVE_HEADER|A1",
        "A0;\"Tinted;900;1200;S/|''|ROWS_ABOVE_HEADER|A1",
        "''|/A2|ROWS_WITHOUT_VALUES|A3",
        "''|/Door;;;;;as A1|ROWS_WITHOUT_VALUES|A3",
        "''|/Door,Tinted,900,1200,S|ROWS_WITHOUT_VALUES|A3",
        "''|/;;;;;A2;Tinted;900;1200|ROWS_WITHOUT_VALUES|F3",
        "''|;;blind|UNTITLED_COLUMN_NOT_READ|G",
        "''|/;;;;;;blind|UNTITLED_COLUMN_NOT_READ|G",
        "''|/A2;;900;1200;S|ROW_LEAVES_CELL_EMPTY|glazing"
      })
  void whatIsPassedOverIsAReservation(
      String before, String after, ScheduleRemarkText key, String argument) throws IOException {
    SubjectResult check = check(before + HEADER + ";Remark/A1;Clear;900;1200;S" + after, "");
    assertEquals(Standing.PASSED_WITH_RESERVATIONS, Standing.of(check));
    reservations(check)
        .flatMap(one -> Stream.of(ResultText.REASON.of(one), ResultText.REMEDY.of(one)))
        .forEach(text -> assertNotEquals(text.english(), text.in(Locale.GERMAN)));
    assertEquals(List.of(argument), arguments(key, reasons(check)));
  }

  @Test
  void anEmptyFacingMattersOnlyIfTheCheckLeavesSomeOut() throws IOException {
    assertEquals(Text.EMPTY, reasons(check(HEADER + "/A;Clear;;;", "")));
    assertEquals(
        List.of("facing"),
        arguments(
            ScheduleRemarkText.ROW_LEAVES_CELL_EMPTY,
            reasons(check(HEADER + "/A;Clear;;;", "facing N"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Width [mm],Height [mm],Facing,Remark/A,1000,1400,5,S|C2|1400,5",
        "Width [mm],Height [mm],Facing,Qty,Room/A,1000,1400,25,Süd,2|C2|1400,25",
        "Width [mm],Height [mm],Facing,Remark/A,1000,1400,5,180|C2|1400,5",
        "Width [mm],Height [mm],Facing,Remark/A,1000,1400,5,180°|C2|1400,5",
        "Width [m],Height [m],Facing,Room,Remark/A,1,2,1,4,S|B2|1,2",
        "Facing,Width [m],Height [m],Remark/A,S,1.2,1,4|D2|1,4",
        "Facing,Width [m],Height [m],Qty,Remark/A,S,1.2,1,4,2|D2|1,4",
        "Area,Facing,Remark/A,2,5,S|B2|2,5",
        "Facing,Remark/A,202,5|B2|202,5",
        "Width [mm],Height [mm],Facing/A,912,5,1400,S|B2|912,5",
        "Width [mm],Height [mm],Facing,Qty/A,1000,1400,5,180/B,900,1200,200|C2|1400,5",
        "Width [mm],Height [mm],Facing,Room/A,1000,1400,0,180/B,900,1200,90,|C2|1400,0",
        "Width [mm],Height [mm],Facing,Room/A,1000,1400,5,180/B,900,1200,S,101|C2|1400,5"
      })
  void aDecimalCommaThatShiftsCellsIsAnError(String table, String cell, String number)
      throws IOException {
    assertSplit(cell, number, check("Pos," + table, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "'90,2', '180,'",
    "'20,2', '180,'",
    "'0,101', '180,'",
    "'5,180', '95,179'",
    "'5,101', 'S,102'"
  })
  void aQuantityOrRoomBehindAFacingIsNoShift(String first, String second) throws IOException {
    String rows = "/A,1000,1400," + first + "/B,900,1200," + second;
    assertEquals(
        0, check("Pos,Width [mm],Height [mm],Facing,Room" + rows, "").getRows().getErrors());
  }

  @Test
  void textInTheRowOfUnitsIsNamed() throws IOException {
    String table = "Pos.;Width;Height;Qty;Weight;Remark/;mm;mm;Stk.;[kg];%s/A;900;1200";
    assertEquals(Standing.PASSED, Standing.of(check(table.formatted(""), "")));
    assertEquals(
        ScheduleRemarkText.TEXT_AMONG_UNITS.of("G2", "'all with blinds'"),
        reasons(check(table.formatted(";all with blinds"), "")));
    assertTrue(
        ResultText.WARNINGS
            .allOf(check(table.formatted("new"), ""))
            .contains(ScheduleRemarkText.TEXT_AMONG_UNITS.of("F2", "'new'")));
  }

  @Test
  void aShiftOutlivesSavingWithSemicolons() throws IOException {
    SubjectResult check =
        check(
            HEADER + ";Remark/A;Clear;900;1400;5;S/B;Clear;900;1400;5;new/C;Clear;900;1400;170;S",
            "");
    assertSplit("D2", "1400,5", check);
    assertEquals(
        List.of("5°", "170°"),
        check.getPositions().stream().skip(1).map(Position::getFacing).toList());
  }

  @Test
  void strayQuotationMarksSwallowNoShortRow() throws IOException {
    SubjectResult check =
        check(
            HEADER + ";Remark;Qty;Room/A;Clear;900;1200;S;\"new/B;Clear;900;1200;S;12\";2;Hall",
            "");
    assertEquals(2, check.getPositions().size());
  }

  @Test
  void aReservationStaysWithItsPositionThoughTheCalculationIsShared() throws IOException {
    SubjectResult check =
        check(HEADER + ";Blind;Form/A;Clear;900;1200;S;dark;round/B;Clear;800;1200;S;;round", "");
    assertEquals(1, check.getCalculations().size());
    assertEquals(1, check.getReservations().size());
    assertEquals(
        List.of(2, 1),
        check.getPositions().stream().map(one -> Standing.reservations(one).size()).toList());
  }

  @Test
  void aCheckNamesColumnsToIgnore() throws IOException {
    String table = HEADER + ";Form;Preis in m;Breite Rohbau/A;Clear;900;1200;S;round;5;950;x";
    String ignore = "ignore columns \"form\", \"Preis\", \"Breite Rohbau\", \"I\", \"Farm\"";
    assertEquals(Standing.PASSED, Standing.of(check(table, ignore)));
    var findings = ANALYSIS.check(folder.resolve("job.glaz")).findings();
    assertEquals(
        List.of(
            ScheduleRemarkText.NO_SUCH_COLUMN.of("'Farm'", WordsText.DID_YOU_MEAN.of("'Form'"))),
        findings.stream()
            .filter(one -> one.code().equals("schedule"))
            .map(one -> one.text())
            .toList());
  }

  @Test
  void theTextCountsTheRowsAndBoundsTheReasons() throws IOException {
    String many =
        IntStream.range(0, 300)
            .mapToObj(i -> "/P" + i + ";Clear;900;1200;S;dark")
            .collect(Collectors.joining());
    var page = new Page();
    ScheduleText.write(
        page,
        check(
            "List/"
                + HEADER
                + ";Blind/East side/A;Clear;900;1200;S"
                + many
                + "/"
                + HEADER
                + "/B;Nope;;;/Total;;5",
            ""));
    String text = page.toString().replaceAll("\\s+", " ");
    String positions = said("run.and-more", "P0, P1, P2, P3, P4", 295);
    Text blind = ScheduleRemarkText.COLUMN_NOT_READ.of("'Blind'");
    assertTrue(
        text.contains(") - " + SchedulePageText.RESERVATION.of(300, positions, blind).english()),
        text);
    List<String> counts =
        List.of(
            said("row-count.headers", 2),
            said("row-count.positions", 301),
            said("row-count.errors", 1),
            said("row-count.titles", 1, "A1"),
            said("row-count.headings", 1, "A3"),
            said("row-count.sums", 1, "A307"));
    assertTrue(text.contains(said("row-count.all", 307, counts)), text);
  }

  @Test
  void theWorkbookGivesReservationsInItsLastColumns() throws IOException {
    check(HEADER + ";Blind/A;Clear;900;1200;S;dark/B;Clear;900;1200;S", "");
    Path job = folder.resolve("job.glaz");
    Path path = folder.resolve("out.xlsx");
    try (var out = Files.newOutputStream(path);
        var book = new Workbook(out, "Test", "1.0")) {
      new PositionSheet(
              book.newWorksheet("Positions"),
              List.of(new CheckedFile(job, ANALYSIS.check(job))),
              Locale.ENGLISH)
          .write();
    }
    try (var zip = FileSystems.newFileSystem(path)) {
      // The texts are stored once each, column by column.
      String texts =
          Files.readString(zip.getPath("xl/sharedStrings.xml")).replaceAll("(<[^>]*>)+", "|");
      assertTrue(texts.contains("|Position|passes|Verdict|"), texts);
      assertTrue(
          texts.contains("|Remarks|PASSED WITH RESERVATIONS|PASSED|Result|Reservations|The column"),
          texts);
    }
  }

  private SubjectResult check(String table, String more) throws IOException {
    Files.writeString(folder.resolve("list.csv"), table.replace('/', '\n'));
    SubjectResult check =
        check(Files.writeString(folder.resolve("job.glaz"), PROJECT.formatted(more)));
    assertEquals(table.split("/").length, check.getRows().getTotal());
    return check;
  }

  /** Whatever the table, its counts add up. */
  private static SubjectResult check(Path file) {
    var outcome = ANALYSIS.check(file);
    SubjectResult check =
        outcome.results().getSubjects().stream()
            .filter(subject -> subject.getSchedule() != null)
            .findFirst()
            .orElseThrow(() -> new AssertionError(outcome.findings()));
    RowCounts rows = check.getRows();
    assertEquals(
        rows.getTotal(),
        rows.getHeaders()
            + rows.getPositions()
            + rows.getErrors()
            + rows.getSkipped().stream().mapToInt(skipped -> skipped.getCells().size()).sum());
    return check;
  }

  private static Stream<Reservation> reservations(SubjectResult check) {
    return Stream.concat(
        check.getReservations().stream(),
        check.getPositions().stream().map(Position::getReservations).flatMap(List::stream));
  }

  private static Text reasons(SubjectResult check) {
    return Series.Kind.SPACED.of(reservations(check).map(ResultText.REASON::of).toList());
  }

  private static List<String> arguments(Key key, Text text) {
    return Text.english(text.find(key).orElseThrow(() -> new AssertionError(text)).arguments());
  }

  private static void assertSplit(String cell, String number, SubjectResult check) {
    Text problem = ResultText.POSITION_PROBLEM.of(check.getPositions().get(0));
    assertEquals(
        List.of(cell, "list.csv", "'" + number + "'"),
        arguments(ScheduleErrorText.SPLIT_NUMBER, problem).subList(0, 3));
  }
}
