package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.schedule.ScheduleErrorText;
import org.panetherm.analysis.schedule.ScheduleRemarkText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.text.Key;
import org.panetherm.text.Text;

/** The expected positions are what a spreadsheet shows. The workbook writer is in this bundle. */
class OfficeScheduleTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String HEADER = "Position;Glazing;Width [mm];Height [mm];Facing";
  private static final String PROJECT =
      """
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      glazing Clear { pane 4 mm { absorptance 8 % } }
      glazing Dark { pane 6 mm { absorptance 80 % } }
      window Office { glazing Clear  size 1 m x 2 m }
      check All { window Office  site Darmstadt  facing N  schedule "list" }
      """;

  @TempDir Path folder;

  @Test
  void aCellMergedDownwardsCountsBesideEachPosition() throws IOException {
    workbook(
        book -> {
          Worksheet sheet = sheet(book, "One", "A;Dark;900;1200;S", "B;;800;1100", "C;;700;1000;W");
          sheet.range(1, 1, 2, 1).merge();
          sheet.range(1, 4, 2, 4).merge();
        });
    assertEquals(List.of("A Dark 900 S", "B Dark 800 S", "C Clear 700 W"), positions());
  }

  @Test
  void aMergeStaysOnItsSheet() throws IOException {
    workbook(
        book -> {
          sheet(book, "One", "A;Dark;900;1200;S", "B;;800;1100;S");
          sheet(book, "Two", "C;Dark;900;1200;S", "D;;800;1100;S").range(1, 1, 2, 1).merge();
        });
    assertEquals(
        List.of("A Dark 900 S", "B Clear 800 S", "C Dark 900 S", "D Dark 800 S"), positions());
  }

  @Test
  void aPositionThatIsTwoRowsHighCountsOnce() throws IOException {
    workbook(
        book -> {
          Worksheet sheet = sheet(book, "One", "A;Dark;900;1200;S", ";;;;;a remark");
          for (int column = 0; column < 5; column++) {
            sheet.range(1, column, 2, column).merge();
          }
        });
    assertEquals(List.of("A Dark 900 S"), positions());
  }

  @Test
  void aNumberFormatGivesThePrefixAndTheUnit() throws IOException {
    workbook(
        book -> {
          Worksheet sheet = sheet(book, "One", ";Dark;;1200;S");
          sheet.value(0, 2, "Width");
          sheet.value(1, 0, 7);
          sheet.style(1, 0).format("\"F-\"000").set();
          sheet.value(1, 2, 90);
          sheet.style(1, 2).format("0\\ \\c\\m").set();
        });
    assertEquals(List.of("F-007 Dark 900 S"), positions());
  }

  @ParameterizedTest
  @CsvSource({
    "Facing;Produkt, S;dark, Produkt, glazing",
    "Glazing;Seite, Dark;Süd, Seite, facing",
    "Size [mm];Seite, 900 x 1200;180, Seite, facing",
    "Glazing;Format, Dark;900 x 1200, Format, size",
    "Height [mm];Quer, 1200;900, Quer, width"
  })
  void aColumnThatLooksLikeAMissingOneGetsAWarning(
      String titles, String cells, String title, String heading) throws IOException {
    Files.writeString(folder.resolve("list"), "Position;" + titles + "\nA;" + cells + "\n");
    List<Text> warnings = overlooked();
    assertEquals(1, warnings.size(), warnings.toString());
    List<Text> arguments =
        warnings.get(0).find(ScheduleRemarkText.COLUMN_OVERLOOKED).orElseThrow().arguments();
    assertEquals(Text.of("'" + title + "'"), arguments.get(0));
    assertEquals(Text.of(heading), arguments.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "Glazing;Stück;Raum, Dark;4;Küche",
    "Glazing;Width [mm];Height [mm];Facing;Bisher;Preis, Dark;900;1200;S;Clear;250"
  })
  void otherColumnsGetNone(String titles, String cells) throws IOException {
    Files.writeString(folder.resolve("list"), "Position;" + titles + "\nA;" + cells + "\n");
    assertEquals(List.of(), overlooked());
  }

  @Test
  void aPositionAboveTheHeaderGetsAWarningAndATitleNone() throws IOException {
    Files.writeString(
        folder.resolve("list"),
        "Job;Town hall;2026\nA;Dark;900;1200;S\n" + HEADER + "\nB;Clear;900;1200;S\n");
    assertEquals(
        List.of(ScheduleRemarkText.ROWS_ABOVE_HEADER.of("A2")),
        warnings(check(), ScheduleRemarkText.ROWS_ABOVE_HEADER));
  }

  @Test
  void everySheetIsAccountedFor() throws IOException {
    workbook(
        book -> {
          sheet(book, "One", "A;Dark;900;1200;S");
          sheet(book, "Old", "B;Dark;900;1200;S").setVisibilityState(VisibilityState.HIDDEN);
          book.newWorksheet("Cover").value(0, 1, "Town hall");
          Worksheet loose = book.newWorksheet("More");
          loose.value(2, 0, "C");
          loose.value(2, 1, 900);
          loose.value(2, 2, 1200);
        });
    SubjectResult check = check();
    assertEquals(6, check.getRows().getTotal());
    assertEquals(
        List.of("hidden_sheet [Old!A1, Old!A2]", "sheet_without_header [Cover!B1, More!A3]"),
        check.getRows().getSkipped().stream()
            .map(rows -> rows.getKind() + " " + rows.getCells())
            .toList());
    assertEquals(
        List.of(
            ScheduleRemarkText.ROWS_OF_HIDDEN_SHEET.of("Old!A2"),
            ScheduleRemarkText.ROWS_WITHOUT_HEADER.of("More!A3")),
        warnings(
            check,
            ScheduleRemarkText.ROWS_OF_HIDDEN_SHEET,
            ScheduleRemarkText.ROWS_WITHOUT_HEADER));
  }

  @Test
  void aCellBeyondTheLastColumnThatIsReadIsAnError() throws IOException {
    workbook(book -> sheet(book, "One", "A;Dark;900;1200;S").value(1, 300, "blind"));
    assertEquals(
        ScheduleErrorText.IN_ROW.of(2, "list", ScheduleErrorText.TOO_WIDE.of("IV")),
        ResultText.POSITION_PROBLEM.of(check().getPositions().get(0)));
  }

  private void workbook(Consumer<Workbook> content) throws IOException {
    try (var out = Files.newOutputStream(folder.resolve("list"));
        var book = new Workbook(out, "Test", "1.0")) {
      content.accept(book);
    }
  }

  private static Worksheet sheet(Workbook book, String name, String... rows) {
    Worksheet sheet = book.newWorksheet(name);
    for (int row = 0; row <= rows.length; row++) {
      String[] cells = (row == 0 ? HEADER : rows[row - 1]).split(";");
      for (int column = 0; column < cells.length; column++) {
        if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  private SubjectResult check() throws IOException {
    Path file = Files.writeString(folder.resolve("job.glaz"), PROJECT);
    return ANALYSIS.check(file).results().getSubjects().stream()
        .filter(subject -> !subject.getPositions().isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private List<String> positions() throws IOException {
    return check().getPositions().stream()
        .map(
            position ->
                String.join(
                    " ",
                    position.getName(),
                    position.getGlazing(),
                    String.valueOf(Math.round(position.getWidth())),
                    position.getFacing()))
        .toList();
  }

  private List<Text> overlooked() throws IOException {
    return warnings(check(), ScheduleRemarkText.COLUMN_OVERLOOKED);
  }

  private static List<Text> warnings(SubjectResult check, Key... keys) {
    return ResultText.WARNINGS.allOf(check).stream()
        .filter(text -> Arrays.stream(keys).anyMatch(text::has))
        .toList();
  }
}
