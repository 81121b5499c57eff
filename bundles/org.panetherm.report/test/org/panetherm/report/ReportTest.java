package org.panetherm.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.report.Patterns.said;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.report.document.Language;
import org.panetherm.report.document.Report;
import org.panetherm.report.document.ReportFormat;
import org.panetherm.stress.Progress;

class ReportTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String WINDOW =
      """
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      glazing Double {
          pane 4 mm { absorptance 2 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 2 %  treatment toughened }
          spacer WarmEdge
      }
      glazing Dark { pane 6 mm { absorptance 80 % } }
      window Office { glazing Double  size 1 m x 2 m }
      """;
  private static final String CHECK =
      "check South { window Office  site Darmstadt  facing S  resistance EN16612 }\n";
  private static final String SCHEDULE =
      "check All { window Office  site Darmstadt  schedule \"list.html\"  resistance EN16612 }\n";
  private static final String ROWS =
      "position,glazing,width [mm],height [mm],facing\n007,Double,1000,2000,S\n";

  @TempDir Path folder;

  @Test
  void theVerdictComesFirstAndTheSignatureLast() throws Exception {
    String text = text(report(WINDOW + CHECK), Language.ENGLISH);
    int at = 0;
    for (String part :
        List.of(
            "PASSED",
            "16.10.2",
            "Check South",
            "Total thickness24\u00a0mm",
            "Limits of scope",
            "SHA-256",
            "Signature and stamp")) {
      at = text.indexOf(part, at);
      assertTrue(at >= 0, part);
    }
  }

  @Test
  void anErrorLeavesNoVerdictAndNoPlaceToSign() throws Exception {
    String text =
        text(
            report(WINDOW + CHECK + "check Lost { window Nowhere  site Darmstadt }"),
            Language.ENGLISH);
    assertTrue(text.contains(said("banner.incomplete")) && text.contains("Nowhere"));
    assertFalse(text.contains(said("banner.passed")) || text.contains(said("back-matter.stamp")));
  }

  @Test
  void oneFailingPositionFailsTheSchedule() throws Exception {
    Files.writeString(folder.resolve("list.html"), ROWS + "008,Dark,1000,2000,S\n");
    String text = text(report(WINDOW + SCHEDULE), Language.ENGLISH);
    assertTrue(
        text.contains(said("banner.failed"))
            && text.contains(
                said("position-tally.all", 2) + "; " + said("position-tally.failing", 1) + "."));
    assertTrue(text.contains("007Double"));
  }

  @Test
  void aBadRowMakesTheReportIncomplete() throws Exception {
    Files.writeString(folder.resolve("list.html"), ROWS + "008,Unknown,1000,2000,S\n");
    String text = text(report(WINDOW + SCHEDULE), Language.ENGLISH);
    assertTrue(
        text.contains(said("banner.incomplete"))
            && text.contains(said("judgement.not-calculated") + ": 1"));
  }

  @Test
  void aStudyListsItsVariantsInGermanWithDecimalCommas() throws Exception {
    String study =
        "study Tint { check South  vary pane 1 absorptance over 2.5 %, 70 %  vary pane 1 treatment over heat-strengthened, toughened }";
    String text = text(report(WINDOW + CHECK + study), Language.GERMAN);
    assertTrue(text.contains("Parameterstudie Tint") && text.contains("2,5\u00a0%"));
    assertTrue(text.contains("%TVG"));
    assertTrue(text.contains("kalter Tag") && text.contains("49,86°"));
  }

  @Test
  void aGermanStudyTranslatesItsInputsButNoName() throws Exception {
    String study =
        """
        glazing "cold day" { pane 4 mm { absorptance 5 % } }
        study Tint { check South  vary pane 1 absorptance over 10 %, 20 %  vary building stage over no, yes }
        study Kinds { check South  vary glazing over Double, "cold day" }
        """;
    Report report = report(WINDOW + CHECK + study);
    String text = text(report, Language.GERMAN);
    assertTrue(text.contains("Scheibe 1 Absorptionsgrad") && text.contains("%nein"), text);
    String html = report.html(Language.GERMAN);
    assertFalse(html.contains("absorptance") || html.contains("building stage"));
    assertTrue(text.substring(text.lastIndexOf("je Variante")).contains("\n\"cold day\""));
  }

  @Test
  void aScheduleShowsTheAbsorptanceOfAnImportedGlazing() throws Exception {
    Files.writeString(
        folder.resolve("stock.glaz"), "glazing Far { pane 6 mm { absorptance 37 % } }");
    Files.writeString(folder.resolve("list.html"), ROWS + "008,Far,1000,2000,S\n");
    String text = text(report("import \"stock.glaz\"\n" + WINDOW + SCHEDULE), Language.ENGLISH);
    assertTrue(
        text.substring(text.indexOf("Glazing Far")).matches("(?s).{0,300}absorptance 0\\.37;.*"),
        text);
  }

  @Test
  void theSignaturesStayOnThePageOfTheFingerprint() throws IOException {
    String html = report(WINDOW + CHECK).html(Language.ENGLISH);
    int start = html.indexOf("<div class=\"together\">");
    String block = html.substring(start, html.indexOf("</div>", start));
    assertTrue(block.contains("SHA-256") && block.contains(said("back-matter.stamp")));
    assertTrue(
        Pattern.compile("\\.together[^{]*\\{ page-break-inside: avoid").matcher(html).find());
  }

  @Test
  void namesStayText() throws Exception {
    String name = "</style><script>{{x}} & =1+1";
    Report report =
        report(
            "project P { title \""
                + name
                + "\" }\n"
                + WINDOW
                + CHECK.replace("South", '"' + name + '"'));
    assertTrue(text(report, Language.GERMAN).contains("Nachweis " + name));
    assertFalse(report.html(Language.GERMAN).contains("<script"));
  }

  @Test
  void aSecondProjectIsAnError() throws IOException {
    assertFalse(report("project A {} project B {}\n" + WINDOW).isComplete());
  }

  @Test
  void theSameInputGivesTheSamePdfFromAnyFolder() throws IOException {
    Path first = folder.resolve("first.pdf");
    report(WINDOW + CHECK).write(OutputFile.at(first), ReportFormat.PDF, Language.ENGLISH);
    folder = Files.createDirectory(folder.resolve("elsewhere"));
    Path second = folder.resolve("second.pdf");
    report(WINDOW + CHECK).write(OutputFile.at(second), ReportFormat.PDF, Language.ENGLISH);
    assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(second));
  }

  @Test
  void aDataFileIsNeverReplaced() throws IOException {
    Path list = Files.writeString(folder.resolve("list.html"), ROWS);
    Report report = report(WINDOW + SCHEDULE);
    assertThrows(
        IOException.class,
        () -> report.write(OutputFile.at(list), ReportFormat.HTML, Language.ENGLISH));
    assertEquals(ROWS, Files.readString(list));
  }

  private Report report(String source) throws IOException {
    return Report.of(
        ANALYSIS, Files.writeString(folder.resolve("job.glaz"), source), Progress.NONE);
  }

  /** Fails unless the document is well-formed XML. */
  private static String text(Report report, Language language) throws Exception {
    var bytes = new ByteArrayInputStream(report.html(language).getBytes(StandardCharsets.UTF_8));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(bytes)
        .getElementsByTagName("body")
        .item(0)
        .getTextContent();
  }
}
