package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.glazing.OpticalDataText;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;

/** Optical data in the language, and their way into the checks. */
class OpticsLanguageTest {
  private static final String GREY = "solar { transmittance 0.5 reflectance 0.05 }";

  @TempDir Path folder;

  @BeforeEach
  void writeSpectra() throws IOException {
    write("grey.csv", "wavelength_nm,T,Rf,Rb\n", "%s,0.5,0.05,0.05\n");
    write("mirror.csv", "wavelength_nm,T,Rf,Rb\n", "%s,0.5,0.2,0.4\n");
    write(
        "coated.dat",
        "{ Thickness } 6\n{ Emissivity, front back } Emis= 0.84 0.04\n",
        "%s 0.5 0.2 0.4\n");
    write("percent.csv", "wavelength_nm,T,Rf,Rb\n", "%s,50,5,5\n");
    write("other.txt", "", "%s\n");
  }

  private void write(String name, String header, String row) throws IOException {
    Files.writeString(
        folder.resolve(name),
        header
            + IntStream.rangeClosed(3, 25)
                .mapToObj(i -> row.formatted(100 * i))
                .collect(Collectors.joining()));
  }

  private Outcome check(String text) throws IOException {
    return Snippet.ANALYSIS.check(Files.writeString(folder.resolve("main.glaz"), text));
  }

  private static String unit(String outer, String inner, String more) {
    return "glazing G { pane 6 mm { %s } gap 16 mm pane 6 mm { %s } spacer WarmEdge %s }\n"
        .formatted(outer, inner, more);
  }

  private static void assertSameFigures(Map<String, Double> expected, Map<String, Double> actual) {
    expected.forEach((key, value) -> assertEquals(value, actual.get(key), 1e-6, key));
  }

  /** The stated absorptances are EN 410's closed form for two panes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "window W method 1D steady, 1D transient, NF-DTU-39 steady site D facing S situation cold",
        "window W method 2D steady climate K accuracy draft",
        "module GlassGlassSparse mounting insulating G method 3D steady climate K accuracy draft"
      })
  void checksUseTheCalculatedAbsorptances(String properties) throws IOException {
    String rest =
        """
        site D { latitude 49.86 ° longitude 8.68 ° }
        climate K { irradiance 800 W/m² outdoor 0 °C }
        window W { glazing G size 1 m x 1 m frame Timber }
        check C { %s }
        """
            .formatted(properties);
    double inward = 0.45 * 0.5 / (1 - 0.05 * 0.05);
    Outcome calculated = check(unit("spectrum \"grey.csv\"", GREY, "") + rest);
    assertSameFigures(
        Snippet.figures(
            check(
                unit("absorptance " + (0.45 + 0.05 * inward), "absorptance " + inward, "") + rest)),
        Snippet.figures(calculated));
    assertSays(
        "optical-data.broadband; 2",
        ResultText.ASSUMPTIONS.allOf(Snippet.subject(calculated, "C")));
  }

  @Test
  void flippingTurnsReflectancesAndEmissivities() throws IOException {
    assertSameFigures(
        Snippet.figures(
            check(
                unit(
                    GREY,
                    "solar { transmittance 0.5 front reflectance 0.4 back reflectance 0.2 }",
                    "coating on 3 { corrected emissivity 0.04 } coating on 4 { corrected emissivity 0.84 }"))),
        Snippet.figures(check(unit(GREY, "spectrum \"coated.dat\" flipped", ""))));
  }

  @Test
  void aCoatingReplacesTheFilesEmissivity() throws IOException {
    String coatings =
        "coating on 1 { normal emissivity 0.89 } coating on 2 { normal emissivity 0.2 }";
    assertSameFigures(
        Snippet.figures(check(unit("spectrum \"mirror.csv\"", GREY, coatings))),
        Snippet.figures(check(unit("spectrum \"coated.dat\"", GREY, coatings))));
  }

  /** EN 410 for one pane: g = τ + α h_i / (h_e + h_i). */
  @Test
  void aSinglePaneFollowsTheStandard() throws IOException {
    Map<String, Double> figures =
        Snippet.figures(check("glazing G { pane 6 mm { " + GREY + " } }"));
    assertEquals(0.5 + 0.45 * 7.7 / 32.7, figures.get("G|EN 410||||g_value"), 1e-9);
    assertFalse(figures.containsKey("G|EN 410||||light_transmittance"));
  }

  @Test
  void aChangedSpectrumIsCalculatedAgain() throws IOException {
    Outcome before =
        check("glazing G { pane 6 mm { glass Own } } glass Own { spectrum \"grey.csv\" }");
    write("grey.csv", "wavelength_nm,T,Rf,Rb\n", "%s,0.3,0.05,0.05\n");
    Outcome after =
        Snippet.ANALYSIS.check(
            folder.resolve("main.glaz"), TextReader.DISK, StoredResults.of(before), Progress.NONE);
    assertEquals(0.3, Snippet.figures(after).get("G|EN 410||||solar_transmittance"), 1e-9);
  }

  @ParameterizedTest(name = "{4}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      glass Tinted | absorptance 5 % | `` | true | optical-data.mixed-kinds
      glass Tinted absorptance 5 % | glass Tinted | `` | true | optical-data.absorptance-and-data
      glass Tinted spectrum "grey.csv" | glass Tinted | `` | true | optical-data.glass-and-own-data
      flipped | `` | `` | true | optical-data.nothing-to-change
      spectrum "absent.csv" | glass Tinted | `` | true | unreadable.no-such-file
      spectrum "percent.csv" | glass Tinted | `` | true | optical-data.unusable-spectrum; percent.csv; spectrum-file.in-line; 2
      spectrum "other.txt" | glass Tinted | `` | true | optical-data.unknown-format
      spectrum "grey.csv" rescaled | glass Tinted | `` | true | optical-data.no-thickness
      glass LowE rescaled | glass Tinted | `` | true | optical-data.cannot-rescale
      solar { transmittance 0.9 reflectance 0.2 } | glass Tinted | `` | true | glazing-error.front-sum-too-high; 110
      solar { transmittance 0.5 front reflectance 0.2 } | glass Tinted | `` | true | optical-data.reflectance-unclear
      light { transmittance 0.5 reflectance 0.2 } | `` | `` | true | optical-data.light-without-solar
      glass Tinted | `` | `` | false | optical-data.no-en410-results
      glass Clear | glass Tinted | `` | false | optical-data.other-thickness; 4; 6
      spectrum "mirror.csv" | glass Tinted | `` | false | optical-data.looks-coated; 2
      glass Tinted | spectrum "coated.dat" | coating on 3 { normal emissivity 0.03 } | false | optical-data.coating-on-other-face
      glass Tinted | glass Tinted | coating on 3 { normal emissivity 0.03 } | false | optical-data.looks-uncoated
      """)
  void neverGuessesInSilence(String outer, String inner, String more, boolean error, String words)
      throws IOException {
    Outcome outcome = check(unit(outer, inner, more));
    assertEquals(1, outcome.findings().size(), outcome.findings().toString());
    assertEquals(error, outcome.hasErrors());
    assertSays(words, outcome.findings().get(0).text());
    assertEquals(error ? List.of() : List.of("G"), Snippet.subjects(outcome));
  }

  @Test
  void aCheckNeedsDataForEveryPaneAndRepeatsTheDoubts() throws IOException {
    String rest =
        "climate K { irradiance 800 W/m² outdoor 0 °C } window W { glazing G size 1 m x 1 m } check C { window W climate K }";
    assertTrue(check(unit("glass Tinted", "", "") + rest).hasErrors());
    Outcome outcome = check(unit("glass Clear", "glass Tinted", "") + rest);
    SubjectResult result = Snippet.subject(outcome, "C");
    assertEquals(List.of(outcome.findings().get(0).text()), ResultText.WARNINGS.allOf(result));
    assertTrue(
        ResultText.ASSUMPTIONS.allOf(result).stream()
            .flatMap(text -> text.find(OpticalDataText.LIBRARY_GLASS_SOURCE).stream())
            .anyMatch(glass -> glass.arguments().get(1).english().contains("generic")));
  }
}
