package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.cli.Patterns.said;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Studies;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.names.UnreadableText;
import org.panetherm.report.StudyAnswerText;
import org.panetherm.text.Text;

class StudyCommandTest {
  private static final Path EXAMPLE = Run.EXAMPLES.resolve("studies.glaz");
  private static final String PANE =
      """
      climate Sun { irradiance 1000 W/m²  outdoor 20 °C }
      glazing G { pane 4 mm { absorptance 10 % } }
      window W { glazing G  size 1 m x 1 m }
      resistance Limit { allowable annealed 10 MPa  source "made up" }
      check "<script>" { window W  climate Sun  resistance Limit  building stage }
      """;

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("a.glaz"), PANE + "study \"=1+1\" { check \"<script>\" " + lines + " }");
  }

  @Test
  void theExampleRunsAndAFailingVariantIsNoFailedVerdict() {
    Run run = Run.of("study", EXAMPLE);
    assertEquals(0, run.status(), run.err());
    for (String part : List.of("fails", "The verdict turns once", "× irradiance [W/m²]", "R² ")) {
      assertTrue(run.out().replaceAll("\\s+", " ").contains(part), run.out());
    }
    run.out().lines().forEach(line -> assertTrue(line.length() <= 100, line));
  }

  @Test
  void saysThatTheVerdictNeverTurns() throws IOException {
    Run run =
        Run.of("study", file("vary pane absorptance from 1 % to 5 % step 2 %  find threshold"));
    Text answer =
        StudyAnswerText.ALL_PASS.of(StudyAnswerText.RANGE.of("pane absorptance", "1 %", "5 %"));
    assertTrue(run.out().replaceAll("\\s+", " ").contains(answer.english()), run.out());
  }

  @Test
  void csvHasNumbersNoFormulaAndTheBadVariant() throws IOException {
    Run run = Run.of("study", "--format", "csv", file("vary outdoor over -10 °C, 500 °C"));
    assertEquals(2, run.status());
    List<String> rows = run.out().lines().toList();
    assertTrue(rows.get(0).startsWith("study,outdoor [°C],part,edge_stress,"), run.out());
    // 0.63 MPa/K × 100 W/m² / (10.5 + 10.5) W/(m² K)
    assertTrue(
        rows.get(1).startsWith("'=1+1,-10,pane 1,3.00000,10.0000,0.300000,passes,"), run.out());
    assertTrue(rows.get(2).startsWith("'=1+1,500,,"), run.out());
    assertTrue(
        run.err().contains("a.glaz:6:1: error: " + said("variation.in-one", "outdoor 500 °C", "")),
        run.err());
  }

  @Test
  void jsonHoldsTheAnswers() throws IOException {
    Path file =
        file("vary pane absorptance from 10 % to 50 % step 20 %  find threshold  fit regression");
    JsonObject study =
        JsonParser.parseString(Run.of("study", "--format", "json", file).out())
            .getAsJsonObject()
            .getAsJsonArray("studies")
            .get(0)
            .getAsJsonObject();
    assertEquals(3, study.getAsJsonArray("variants").size());
    // 10 MPa is reached at 33.333 %.
    assertEquals(
        "[{\"passing\":33.33,\"failing\":33.34,\"part\":\"pane 1\"}]",
        study.getAsJsonArray("thresholds").get(0).getAsJsonObject().get("turns").toString());
    assertEquals(
        1,
        study.getAsJsonArray("regressions").get(0).getAsJsonObject().get("rSquared").getAsDouble(),
        1e-9);
  }

  @Test
  void theChartShowsNamesAsText() throws IOException {
    Path chart = folder.resolve("chart.svg");
    assertEquals(0, Run.of("study", file("vary pane edge over cut, ground"), "-o", chart).status());
    String svg = Files.readString(chart);
    assertTrue(
        svg.contains("&lt;script") && svg.contains(">ground<") && !svg.contains("<script"), svg);
  }

  @Test
  void refusesWhatCannotBeDone() throws IOException {
    Path chart = folder.resolve("chart.svg");
    List<String> studies = new Studies(Analysis.create()).names(EXAMPLE, TextReader.DISK);
    assertRefused(CallText.NO_STUDY.of(Run.PASSING), Run.of("study", Run.PASSING));
    assertRefused(UnreadableText.NO_SUCH_FILE.of(), Run.of("study", folder.resolve("absent.glaz")));
    assertRefused(
        CallText.CHART_OF_ONE.of(Text.or(studies)), Run.of("study", EXAMPLE, "-o", chart));
    assertRefused(
        CallText.NO_SUCH_STUDY.of("X", studies), Run.of("study", EXAMPLE, "--study", "X"));
    assertRefused(
        CallText.CHART_IS_SVG.of(), Run.of("study", EXAMPLE, "-o", folder.resolve("chart.png")));
    assertRefused(
        CallText.NOTHING_CALCULATED.of(chart),
        Run.of("study", file("vary outdoor over 500 °C"), "-o", chart));
    assertFalse(Files.exists(chart));
  }

  private static void assertRefused(Text message, Run run) {
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(message.english()), run.err());
  }
}
