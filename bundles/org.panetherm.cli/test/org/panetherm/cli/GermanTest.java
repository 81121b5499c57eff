package org.panetherm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.analysis.StoredResults;
import org.panetherm.model.ResultText;
import org.panetherm.report.CheckedFile;
import org.panetherm.report.ResultFormat;
import org.panetherm.report.document.Report;
import org.panetherm.stress.Progress;
import org.panetherm.text.Text;

/** The report and the formats in German, for a file whose names are also words of ours. */
class GermanTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final Path FILE = Path.of("job.glaz");
  private static final String CHECKS =
      """
      site "Bad Ems" { latitude 50.33 °  longitude 7.71 ° }
      climate cold { irradiance 800 W/m²  outdoor -5.5 °C }
      glazing free {
          pane 3.2 mm { absorptance 9 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 2 %  treatment toughened }
          coating on 2 { normal emissivity 0.03 }
          spacer WarmEdge
      }
      window "Hall 2.1" { glazing free  size 1000.5 mm x 2 m }
      check Rack { window "Hall 2.1"  site "Bad Ems"  facing NE, 202.5 °  method 1D transient  resistance EN16612 }
      check Own { window "Hall 2.1"  climate cold  resistance DIN18008 }
      """;
  private static final String MODULES =
      """
      module Solar {
          size 501 mm x 400 mm  front glass 4 mm { treatment toughened }  encapsulant 1 mm
          back glass 4 mm { treatment heat-strengthened }  cells 2 x 2 { size 156 mm x 156 mm  margin 20 mm x 20 mm }
          process temperature 150 °C  sensor distance 20 mm
      }
      module Film {
          size 400 mm x 300 mm  front glass 4 mm  encapsulant 1 mm  back glass 4 mm
          thin film { margin 20 mm x 20 mm }
      }
      """;
  private static final Report REPORT =
      Report.of(ANALYSIS, FILE, path -> CHECKS + MODULES, StoredResults.NONE, Progress.NONE);
  private static final String WORDS =
      REPORT
          .html(Locale.GERMAN)
          .replaceAll("(?s)<style>.*?</style>|<[^>]*>", "|")
          .replace('\u00a0', ' ');

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kalter Übergangstag",
        "|NO|",
        "|202,5°|",
        "|−5,5|",
        "Temperaturzone 2: besonnt",
        "3,2 mm thermisch entspannt",
        "ESG: k_",
        "90 % Argon, 10 % Luft",
        "(250,5; 200)",
        "3,2/16/4 mm, beschichtet auf Position 2",
        "Normentwurf, 16.10.3"
      })
  void usesTheDraftsTermsAndDecimalCommas(String words) {
    assertTrue(WORDS.contains(words));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Fenster Hall 2.1, 1000,5 mm", "Bad Ems", "Nachweis Rack", "|free|", "|cold|"})
  void keepsWhatAUserWrote(String words) {
    assertTrue(WORDS.contains(words));
  }

  @Test
  void leavesNoEnglishAndNoOpenSlot() {
    assertEquals(List.of(), REPORT.findings().stream().filter(one -> one.isError()).toList());
    Pattern english = Pattern.compile(".{0,30}(\\b(the|and|of|with|pane|null)\\b|\\{\\d).{0,30}");
    assertEquals(List.of(), english.matcher(WORDS).results().map(MatchResult::group).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Clear", "LowIron", "Tinted", "LowE", "SolarControl"})
  void saysWhereAGlassOfTheLibraryComesFrom(String glass) throws IOException {
    Outcome outcome =
        ANALYSIS.check(
            FILE, path -> "glazing G { pane 4 mm { glass " + glass + " } }", Progress.NONE);
    String json = written(outcome, "json", Locale.GERMAN);
    assertTrue(json.contains("Das Glas " + glass + ": allgemeine Werte"), json);
  }

  @Test
  void aLanguageWithoutABundleGivesEnglish() {
    assertEquals(REPORT.html(Locale.ENGLISH), REPORT.html(Locale.KOREAN));
  }

  @Test
  void formatsKeepAPluginsSentenceAndWhatProgramsRead() throws IOException {
    Outcome outcome = ANALYSIS.check(FILE, path -> CHECKS, Progress.NONE);
    String sentence = "The frame is 1.5 times as dark, by clause 4.2.";
    ResultText.ASSUMPTIONS.addAll(
        outcome.results().getSubjects().get(0), List.of(Text.of(sentence)));
    for (String format : List.of("text", "json")) {
      String text = written(outcome, format, Locale.GERMAN);
      assertTrue(text.contains(sentence), format);
      assertTrue(text.contains("Die Innenraumlufttemperatur beträgt 20 °C."), format);
    }
    assertTrue(written(outcome, "json", Locale.GERMAN).contains("\"part\": \"pane 1\""));
    assertTrue(written(outcome, "junit", Locale.GERMAN).contains("Nachweis Rack, Scheibe 1"));
    assertEquals(written(outcome, "csv", Locale.ENGLISH), written(outcome, "csv", Locale.GERMAN));
  }

  private static String written(Outcome outcome, String name, Locale language) throws IOException {
    var out = new ByteArrayOutputStream();
    for (ResultFormat format : ResultFormat.builtIn()) {
      if (format.name().equals(name)) {
        format.write(
            List.of(new CheckedFile(FILE, outcome)), ResultFormat.Detail.NORMAL, language, out);
      }
    }
    return out.toString(UTF_8);
  }
}
