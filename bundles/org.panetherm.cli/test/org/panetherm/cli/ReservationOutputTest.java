package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.api.Reservation;
import org.panetherm.analysis.api.Results;
import org.panetherm.analysis.api.Verdict;

/** The README's example, without its cold day, passes with a reservation in every output. */
class ReservationOutputTest {
  private static final String HEADLINE = "PASSED WITH RESERVATIONS";

  @TempDir Path folder;
  private Path reserved;

  @BeforeEach
  void leaveOutTheColdDay() throws IOException {
    String text = Files.readString(Run.PASSING);
    reserved = folder.resolve("warm.glaz");
    Files.writeString(
        reserved, text.replace("resistance EN16612", "situation warm  resistance EN16612"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "junit"})
  void theHeadlineSaysSo(String format) {
    Run run = Run.of("check", reserved, "--format", format);
    assertEquals(0, run.status());
    assertTrue(run.out().contains(HEADLINE) && run.out().contains("'situation'"), run.out());
    assertFalse(Run.of("check", Run.PASSING, "--format", format).out().contains(HEADLINE));
  }

  @Test
  void onlyStrictChangesTheStatus() {
    assertEquals(1, Run.of("check", "--strict", reserved).status());
    assertEquals(0, Run.of("check", "--strict", Run.PASSING).status());
  }

  @Test
  void csvCountsThemForEachJudgedCheck() throws IOException {
    Path unjudged = folder.resolve("unjudged.glaz");
    Files.writeString(unjudged, Files.readString(Run.PASSING).replace("resistance EN16612", ""));
    assertEquals(
        List.of("Study,verdict,,,,reservations,1,", "Study,verdict,,,,reservations,0,"),
        Run.of("check", reserved, Run.PASSING, unjudged, "--format", "csv")
            .out()
            .lines()
            .filter(line -> line.contains(",reservations,"))
            .map(line -> line.substring(0, line.lastIndexOf(',')))
            .toList());
  }

  @Test
  void releasedFieldsKeepTheirValues() throws Exception {
    JsonObject check =
        JsonParser.parseString(Run.of("check", reserved, "--format", "json").out())
            .getAsJsonObject()
            .getAsJsonArray("files")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("subjects")
            .get(1)
            .getAsJsonObject();
    assertEquals("passed", check.get("verdict").getAsString());
    assertEquals(1, check.getAsJsonArray("reservations").size());
    Results results = org.panetherm.analysis.api.Panetherm.create().check(reserved);
    assertEquals(Verdict.PASSED, results.verdict());
    assertTrue(results.hasReservations());
    assertEquals(
        List.of("day-left-out"),
        results.check("Study").reservations().stream().map(Reservation::code).toList());
  }

  @Test
  void theReportsBoxIsNotGreenAndHasTheReasonBeneathIt() throws IOException {
    Path page = folder.resolve("report.html");
    assertEquals(0, Run.of("report", reserved, "-o", page, "--language", "de").status());
    String html = Files.readString(page);
    assertFalse(html.contains("banner passed"));
    String top = html.substring(html.indexOf("banner reserved"));
    assertTrue(top.substring(0, top.indexOf("<table")).contains("Der Normentwurf verlangt"), top);
  }
}
