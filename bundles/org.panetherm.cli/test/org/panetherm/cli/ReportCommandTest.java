package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.cli.Patterns.said;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panetherm.analysis.Standing;

/** The statuses and marks are those that docs/reports.md promises. */
class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void theEndingSetsTheFormat() throws IOException {
    Path pdf = folder.resolve("out.pdf");
    Run run = Run.of("report", Run.PASSING, "-o", pdf);
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readString(pdf, StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
  }

  @Test
  void aFailedVerdictIsWrittenInTheChosenLanguage() throws IOException {
    Path html = folder.resolve("out.html");
    Run run = Run.of("report", Run.FAILING, "-o", html, "--language", "de");
    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().contains(TerminalText.WRITTEN_FAILED.of().in(Locale.GERMAN)), run.out());
    assertTrue(Files.readString(html).contains(Standing.FAILED.headlineText().in(Locale.GERMAN)));
  }

  @Test
  void anErrorMarksTheReport() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("job.glaz"),
            Files.readString(Run.PASSING) + "check Lost { window Nowhere  site Darmstadt }");
    Path html = folder.resolve("out.html");
    Run run = Run.of("report", file, "-o", html);
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("Nowhere")
            && run.out().contains(TerminalText.WRITTEN_INCOMPLETE.of().english()),
        run.out());
    assertTrue(Files.readString(html).contains("<title>" + said("front-matter.incomplete")));
  }

  @Test
  void withoutResultsAnOlderReportStays() throws IOException {
    Path file = Files.writeString(folder.resolve("job.glaz"), "check Lost { window Nowhere }");
    Path html = Files.writeString(folder.resolve("out.html"), "older");
    Run run = Run.of("report", file, "-o", html);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(CallText.NOTHING_TO_REPORT.of(html).english()), run.err());
    assertEquals("older", Files.readString(html));
  }

  @Test
  void anUnknownFormatOrLanguageWritesNothing() {
    Path docx = folder.resolve("out.docx");
    Path html = folder.resolve("out.html");
    assertTrue(
        Run.of("report", Run.PASSING, "-o", docx)
            .err()
            .contains(CallText.UNKNOWN_ENDING.of(docx).english()));
    assertTrue(
        Run.of("report", Run.PASSING, "-o", html, "--language", "fr")
            .err()
            .contains(CallText.NO_SUCH_LANGUAGE.of("fr", "en, de").english()));
    assertFalse(Files.exists(docx) || Files.exists(html));
  }
}
