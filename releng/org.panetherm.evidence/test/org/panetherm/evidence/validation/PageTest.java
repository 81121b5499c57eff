package org.panetherm.evidence.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page must show every miss. The figures here are made up. */
class PageTest {
  private static final String TABLE =
      """
      # source: Table 1
      # title: Stress
      # subject: A, B
      # unit: MPa
      # tolerance: 0.1
      # unsafe: lower
      @facing,Edge,Rise
      @quantity,edge,edge - centre
      S,10.0,4.0
      """;

  @Test
  void aDifferenceEqualToTheToleranceIsMet() {
    String page = page(row("edge", "10.1"), row("centre", "6.1"));
    assertTrue(page.contains("2 are met and 0 missed"), page);
    assertTrue(page.contains("| S | 10.0 / 10.10 (+0.10) | 4.0 / 4.00 (0.00) |"), page);
  }

  @Test
  void unsafeMissesComeFirst() {
    String page = page(row("edge", "11"), row("centre", "7.5"));
    assertTrue(page.contains("0 are met and 2 missed, 1 of them on the unsafe side"), page);
    assertTrue(
        page.contains(
            """
            | **unsafe** | Table 1, S, Rise | 4.0 | 3.50 | -0.50 | 0.1 MPa |
            | safe | Table 1, S, Edge | 10.0 | 11.00 | +1.00 | 0.1 MPa |
            """),
        page);
    assertTrue(page.contains("**10.0 / 11.00 (+1.00)**"), page);
  }

  @Test
  void aTrendIsMissedUnlessItClearsTheTolerance() {
    Table table = TableReader.read("t", TABLE.replace("10.0,4.0", "> 0,> 0").lines().toList());
    String page = page(table, row("edge", "10"), row("centre", "9.94"));
    assertTrue(page.contains("1 are met and 1 missed, 1 of them on the unsafe side"), page);
    assertTrue(page.contains("| S | > 0 / 10.0 | **> 0 / 0.1** |"), page);
  }

  @Test
  void subjectsAndMethodsCanBeSubtracted() {
    var a = new Key("A", "2D", "", "", "", "edge");
    var results = new Results(Map.of(a, 5.0, a.withSubject("B"), 3.0, a.withMethod("3D"), 4.0));
    assertEquals(2, results.get(a.withSubject("A - B")));
    assertEquals(-1, results.get(a.withMethod("3D - 2D")));
  }

  @Test
  void aFigureWithoutAResultStopsThePage() {
    assertThrows(IllegalArgumentException.class, () -> page(row("edge", "10")));
  }

  @Test
  void aShortRowIsReportedWithItsLine() {
    List<String> lines = (TABLE + "N,1.0").lines().toList();
    var error = assertThrows(IllegalArgumentException.class, () -> TableReader.read("t", lines));
    assertEquals("t:10: Expected 3 cells.", error.getMessage());
  }

  private static String row(String quantity, String value) {
    return "\"A, B\",,S,,," + quantity + "," + value + ",MPa,a.glaz";
  }

  private static String page(String... rows) {
    return page(TableReader.read("t", TABLE.lines().toList()), rows);
  }

  private static String page(Table table, String... rows) {
    String header = "subject,method,facing,situation,part,quantity,value,unit,file";
    Results results = Results.parse(Stream.concat(Stream.of(header), Stream.of(rows)).toList());
    List<Section> sections =
        List.of(new Section("## Stress\n\n> Made up.\n", List.of(table), results));
    return Page.summary(sections) + Page.tables(sections);
  }
}
