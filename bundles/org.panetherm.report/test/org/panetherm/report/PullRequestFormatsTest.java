package org.panetherm.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.report.Patterns.said;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.model.ResultPart;
import org.panetherm.report.ResultFormat.Detail;
import org.panetherm.report.format.JunitFormat;
import org.panetherm.report.format.SarifFormat;
import org.panetherm.report.internal.HeadingText;
import org.panetherm.text.Text;

/** SARIF and JUnit put each failure on its line, in a repository that is not the working folder. */
class PullRequestFormatsTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String GLASS = "Süd #1/glass+.glaz";
  private static final String NAME = "<b>&{0}[a](1)";

  @TempDir Path repository;
  private Path main;

  @BeforeEach
  void writeDesign() throws IOException {
    Files.createDirectories(repository.resolve(".git"));
    Files.createDirectories(repository.resolve(GLASS).getParent());
    Files.writeString(
        repository.resolve(GLASS),
        """
        glazing Dark {
            pane 6 mm { absorptance 5 % treatment toughened }
            gap 16 mm { argon 90 % }
            pane 6 mm { absorptance 70 % }
            spacer WarmEdge
        }
        """);
    main =
        Files.writeString(
            repository.resolve("main.glaz"),
            """
            import "%s"
            site Here { latitude 49.86 ° longitude 8.68 ° }
            window W { glazing Dark size 1 m x 2 m frame Timber }
            check "%s" { window W site Here resistance EN16612 }
            check Open { window W site Here }
            glazing Broken { pane 4 }
            """
                .formatted(GLASS, NAME));
  }

  private byte[] write(ResultFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    format.write(List.of(new CheckedFile(main, ANALYSIS.check(main))), Detail.NORMAL, out);
    return out.toByteArray();
  }

  private List<JsonObject> sarifResults() throws IOException {
    JsonObject log =
        JsonParser.parseString(new String(write(new SarifFormat()), UTF_8)).getAsJsonObject();
    assertEquals("2.1.0", log.get("version").getAsString());
    JsonObject run = log.getAsJsonArray("runs").get(0).getAsJsonObject();
    return run.getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static String place(JsonObject result, String member) {
    JsonObject place =
        result.getAsJsonArray(member).get(0).getAsJsonObject().getAsJsonObject("physicalLocation");
    return place.getAsJsonObject("artifactLocation").get("uri").getAsString()
        + ":"
        + place.getAsJsonObject("region").get("startLine");
  }

  private List<String> sarifErrors() throws IOException {
    return sarifResults().stream()
        .filter(result -> result.get("level").getAsString().equals("error"))
        .map(result -> result.get("ruleId").getAsString() + " " + place(result, "locations"))
        .toList();
  }

  private static String secondPaneOf(String check) {
    return Text.of(List.of(HeadingText.CHECK.of(check), ResultPart.pane(2).text())).english();
  }

  private String junit(String query) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(write(new JunitFormat())));
    return XPathFactory.newDefaultInstance().newXPath().evaluate(query, document);
  }

  @Test
  void sarifPutsAFailingPaneOnItsLineInTheImportedFile() throws IOException {
    // Encoded by hand after RFC 3986.
    assertEquals(
        List.of("verdict-failed S%C3%BCd%20%231/glass%2B.glaz:4", "unit main.glaz:6"),
        sarifErrors());
    assertEquals("main.glaz:4", place(sarifResults().get(0), "relatedLocations"));
  }

  @Test
  void sarifKeepsANameFromBecomingAPlaceholderOrALink() throws IOException {
    String text = sarifResults().get(0).getAsJsonObject("message").get("text").getAsString();
    String pane = secondPaneOf("<b>&{{0}}\\[a\\](1)");
    String opening = said("pull-request.fails", pane, "EN16612", "…", "…", "…").split("…")[0];
    assertTrue(text.startsWith(opening), text);
  }

  @Test
  void aMissingFileIsAnErrorInBoth() throws Exception {
    main = repository.resolve("gone.glaz");
    assertEquals(List.of("unreadable gone.glaz:1"), sarifErrors());
    assertEquals("1", junit("/testsuites/@errors"));
  }

  @Test
  void junitHasATestForEachPaneAndMessage() throws Exception {
    assertEquals(secondPaneOf(NAME), junit("//testcase[failure]/@name"));
    assertEquals(
        GLASS + ":4", junit("concat(//testcase[failure]/@file, ':', //testcase[failure]/@line)"));
    assertEquals("6", junit("//testcase[error]/@line"));
    assertEquals(
        "1 1 2",
        junit(
            "concat(//testsuite/@failures, ' ', //testsuite/@errors, ' ', //testsuite/@skipped)"));
    assertEquals(junit("count(//testcase)"), junit("/testsuites/@tests"));
  }

  @Test
  void aWarningFailsNothing() throws Exception {
    Files.writeString(main, "site Here { latitude 49.86 ° longitude 8.68 ° }");
    assertEquals("warning", sarifResults().get(0).get("level").getAsString());
    assertEquals("0", junit("count(//failure | //error)"));
    assertTrue(junit("//testcase/@name").startsWith("main.glaz:1:1: warning: "));
  }

  @Test
  void aPositionFailsOnItsRowEvenBehindACellOfTwoLines() throws Exception {
    Files.writeString(
        repository.resolve("list.csv"),
        "position,width [mm],\"a note\nof two lines\"\nA-1,1000,\n\nA-2,wide,\n");
    Files.writeString(
        main,
        Files.readString(main)
            .replace("resistance EN16612", "resistance EN16612 schedule \"list.csv\"")
            .replace("glazing Broken { pane 4 }", ""));
    assertEquals(List.of("verdict-failed list.csv:3", "schedule list.csv:5"), sarifErrors());
    assertEquals(secondPaneOf(NAME + "/A-1"), junit("//testcase[failure]/@name"));
    assertEquals("3 5", junit("concat(//testcase[failure]/@line, ' ', //testcase[error]/@line)"));
  }
}
