package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.Standing;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.report.console.CheckText.CheckPageText;
import org.panetherm.report.console.TextFormat;
import org.panetherm.report.console.TextFormat.FilePageText;
import org.panetherm.report.console.Words;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.report.internal.Panes.JudgementText;
import org.panetherm.report.internal.Phrases;
import org.panetherm.text.Text;

/** What a reader must find in the text, and in which order. */
class TextFormatTest {
  @Test
  void leadsWithTheAnswerThenUValuesThenAssumptions() {
    String text = text(Samples.file(Samples.glazing("Double"), Samples.check("Study", 7.5, 12)));
    assertTrue(
        text.startsWith(headline("Study", CheckPageText.FAILED_PANES.of("EN16612", 1, 2))), text);
    assertRow(text, "1 7.5 MPa 10.0 MPa 75 % passes SW warm transition 13:20 1D transient");
    assertRow(text, "2 12.0 MPa 10.0 MPa 120 % FAILS SW warm transition 13:20 1D transient");
    assertRow(text, "Double 1.1 1.123 4 / 16 / 4 mm");
    assertRow(text, "Double Roof 1.700");
    assertTrue(text.indexOf("U values") < text.indexOf("The room is at 20 °C."), text);
  }

  @Test
  void aNarrowFailureLooksLikeOne() {
    assertRow(
        text(Samples.file(Samples.check("A", 10.002))),
        "1 10.002 MPa 10.000 MPa 100.1 % FAILS SW warm transition 13:20 1D transient");
  }

  @Test
  void showsTheWorstStressOfEachMethod() {
    SubjectResult check = Samples.check("A", 7.5);
    Samples.addValue(
        Samples.addCase(check, "1D steady", "S", "cold"),
        ResultPart.pane(1),
        "edge_stress",
        6,
        "MPa");
    Samples.addValue(
        Samples.addCase(check, "1D steady", "W", "cold"),
        ResultPart.pane(1),
        "edge_stress",
        4,
        "MPa");
    String text = text(Samples.file(check));
    assertRow(text, "1D steady 6.0 MPa");
    assertRow(text, "1D transient 7.5 MPa");
  }

  @Test
  void comparesRulesWhereThereIsNoVerdict() {
    SubjectResult check = Samples.check("A", 12);
    check.setRule(null);
    PaneResult pane = check.getPanes().get(0);
    pane.setVerdict(null);
    pane.getComparisons().add(Samples.assessment("EN16612", 12, 10));
    pane.getComparisons().add(Samples.assessment("Characteristic", 12, 36));
    String text = text(Samples.file(check));
    assertTrue(text.startsWith(headline("A", CheckPageText.NO_RULE.of())), text);
    assertRow(text, "1 10.0 MPa 120 % FAIL 36.0 MPa 33 % pass");
    assertFalse(text.contains("null"), text);
  }

  @Test
  void statesASharedAssumptionOnce() {
    String text = text(Samples.file(Samples.check("A", 1), Samples.check("B", 1)));
    assertRow(text, FilePageText.OF_CHECKS.of(2, Text.and(List.of("A", "B"))).english());
    assertEquals(text.indexOf("The room"), text.lastIndexOf("The room"));
  }

  @Test
  void theTallyCountsAnImportedErrorOnce() {
    String text =
        text(
            Samples.file("a.glaz", List.of(Samples.error("lib.glaz")), Samples.check("A", 1)),
            Samples.file("b.glaz", List.of(Samples.error("lib.glaz")), Samples.check("B", 11)));
    Text counts =
        Text.of(List.of(JudgementText.COUNT_PASSED.of(1), JudgementText.COUNT_FAILED.of(1)));
    assertRow(
        text,
        Text.spaced(FilePageText.TALLY_OF_FILES.of(2, 2, counts), FilePageText.ERRORS.of(1))
            .english());
    assertRow(text, FilePageText.NAMED.of(Standing.FAILED.headlineText(), "B", "b.glaz").english());
  }

  @Test
  void keepsANumberWithItsUnit() {
    assertEquals(
        List.of("inside it is", "7.7 W/(m² K)"), Words.wrap("inside it is 7.7 W/(m² K)", 22));
  }

  @Property(seed = "1", tries = 60)
  void fitsAHundredColumnsAndLosesNoValue(
      @ForAll @IntRange(min = 1, max = 150) int length,
      @ForAll @IntRange(max = 20) int quantities) {
    String name = "ü".repeat(length);
    SubjectResult check = Samples.check(name, 1, 20, 300, 4, 5, 6);
    check.setRule(name);
    check.getWarnings().add((name + " ").repeat(5));
    check.getPanes().get(0).setDescription("laminate, ".repeat(length));
    CaseResult result = Samples.addCase(check, name, "123.4 °", name);
    check.getPanes().get(1).setGoverning(result);
    for (int i = 0; i < quantities; i++) {
      Samples.addValue(result, ResultPart.pane(1), "zone" + i + "_temperature", 7001 + i, "°C");
    }
    CheckedFile file = Samples.file("a".repeat(length), List.of(), check, Samples.glazing(name));
    String text = Samples.written(new TextFormat(), Detail.VERBOSE, file, file);
    text.lines().forEach(line -> assertTrue(line.length() <= 100, line));
    for (int i = 0; i < quantities; i++) {
      assertTrue(text.contains(" " + (7001 + i)), text);
    }
  }

  private static String headline(String check, Text verdict) {
    return Phrases.labelled(HeadingText.CHECK.of(check), verdict).english() + "\n";
  }

  private static String text(CheckedFile... files) {
    return Samples.written(new TextFormat(), Detail.NORMAL, files);
  }

  private static void assertRow(String text, String row) {
    assertTrue(text.lines().anyMatch(line -> line.strip().replaceAll(" +", " ").equals(row)), text);
  }
}
