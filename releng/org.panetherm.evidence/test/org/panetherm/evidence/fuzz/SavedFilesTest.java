package org.panetherm.evidence.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.evidence.fuzz.FuzzTest.SAMPLES;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.model.results.Value;

/** However a sample is saved, it gives the very numbers that it gives as plain UTF-8. */
class SavedFilesTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String CHECK = SAMPLES.text("check.glaz");

  @TempDir Path folder;

  private static Map<String, byte[]> encodings(String text) {
    Map<String, byte[]> saved = new LinkedHashMap<>();
    saved.put("windows-1252", text.getBytes(Charset.forName("windows-1252")));
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      saved.put(name, text.getBytes(Charset.forName(name)));
      saved.put(name + " with a mark", ("\uFEFF" + text).getBytes(Charset.forName(name)));
    }
    return saved;
  }

  private static Map<String, byte[]> forms(String text) {
    Map<String, byte[]> saved = encodings(text.replace("\n", "\r\n"));
    saved.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    saved.put("no last line end", text.stripTrailing().getBytes(UTF_8));
    saved.put("empty lines around", ("\n" + text + "\n\n").getBytes(UTF_8));
    saved.put(
        "tabs between numbers", text.replaceAll("(?<=\\d) +(?=[-\\d]+[ .])", "\t").getBytes(UTF_8));
    saved.put("tabs at line ends", text.replace("\n", "\t\n").getBytes(UTF_8));
    saved.put("no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8));
    saved.put("narrow no-break spaces", text.replace(' ', '\u202F').getBytes(UTF_8));
    return saved;
  }

  static Stream<String> dataFiles() {
    return Stream.of(Samples.WEATHER, Samples.SPECTRA, List.of("schedule.csv"))
        .flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("dataFiles")
  void everyReaderTakesEveryForm(String name) throws IOException {
    List<Double> expected = numbers(withData(name, SAMPLES.named(name)));
    assertAll(
        forms(SAMPLES.text(name)).entrySet().stream()
            .map(
                form ->
                    () -> {
                      Outcome outcome = withData(name, form.getValue());
                      assertFalse(outcome.hasErrors(), form.getKey() + outcome.findings());
                      assertEquals(expected, numbers(outcome), form.getKey());
                    }));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weather-dwd.txt",
        "weather.epw",
        "weather-tmy3.csv",
        "weather-pvgis.csv",
        "weather-plain.csv"
      })
  void aSpreadsheetMayChangeTheSeparator(String name) throws IOException {
    List<Double> expected = numbers(withData(name, SAMPLES.named(name)));
    for (String separator : List.of(",", ";", "\t")) {
      String text = SAMPLES.text(name).replaceAll("[,;]", separator);
      assertEquals(expected, numbers(withData(name, text.getBytes(UTF_8))), separator);
    }
  }

  @Test
  void aDwdHeaderMayBeInSmallLetters() throws IOException {
    String name = "weather-dwd.txt";
    byte[] resaved = SAMPLES.text(name).toLowerCase(Locale.ROOT).replace('.', ',').getBytes(UTF_8);
    assertEquals(numbers(withData(name, SAMPLES.named(name))), numbers(withData(name, resaved)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weather-dwd.txt | [.;] | , | values for the 8 columns
      weather-pvgis.csv | 0.1761 | -1e99 | within an hour of its time stamp
      """)
  void whatIsUnclearIsRefused(String name, String pattern, String replacement, String words)
      throws IOException {
    assertRefused(
        withData(name, SAMPLES.text(name).replaceAll(pattern, replacement).getBytes(UTF_8)), words);
  }

  @Test
  void aGlazFileTakesEveryFormAndKeepsItWhenFormatted() throws IOException {
    List<Double> expected = numbers(check(CHECK.getBytes(UTF_8)));
    for (var form : forms(CHECK).entrySet()) {
      assertEquals(expected, numbers(check(form.getValue())), form.getKey());
      assertEquals(
          expected,
          numbers(check(ANALYSIS.format(folder.resolve("a.glaz")).content())),
          form.getKey());
    }
    for (String lineEnd : List.of("\n", "\r\n")) {
      Map<String, byte[]> tidy = encodings(CHECK.replace("\n", lineEnd));
      for (var form : encodings(CHECK.replace("  ", "\t").replace("\n", lineEnd)).entrySet()) {
        Path file = Files.write(folder.resolve("a.glaz"), form.getValue());
        assertArrayEquals(tidy.get(form.getKey()), ANALYSIS.format(file).content(), form.getKey());
      }
    }
  }

  @Test
  void unmarkedUtf16MayStartWithAnyCharacter() throws IOException {
    String name = "schedule.csv";
    List<Double> expected = numbers(withData(name, SAMPLES.named(name)));
    for (byte[] saved : encodings("„Nord“ " + SAMPLES.text(name)).values()) {
      assertEquals(expected, numbers(withData(name, saved)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      6 mm | 6mm | 6 mm
      45 % | 45% | 45 %
      1 m × 2 m | 1m×2m | 1 m x 2 m
      facing S | facing S indoor −2 °C | facing S indoor -2 °C
      facing S | facing S indoor –2 °C | facing S indoor -2 °C
      check Süd | check „Süd 1“ | check "Süd 1"
      check Süd | check “Süd 1” | check "Süd 1"
      """)
  void aWordProcessorChangesNothing(String piece, String pasted, String plain) throws IOException {
    assertTrue(CHECK.contains(piece));
    assertEquals(
        numbers(check(CHECK.replace(piece, plain).getBytes(UTF_8))),
        numbers(check(CHECK.replace(piece, pasted).getBytes(UTF_8))));
  }

  @Test
  void aSoftLineBreakEndsAComment() throws IOException {
    List<Double> expected =
        numbers(check(CHECK.replace("facing S", "facing S indoor 30 °C").getBytes(UTF_8)));
    for (char soft : "\u000B\f\u0085\u2028\u2029".toCharArray()) {
      String text = CHECK.replace("facing S", "facing S // warm" + soft + "indoor 30 °C\n");
      assertEquals(expected, numbers(check(text.getBytes(UTF_8))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      glazing Grün { | Glazing Grün { | case
      pane | PANE | case
      6 mm | 6 MM | mm
      1 m × | 1,200 m × | comma
      """)
  void aWrongCaseOrAnAmbiguousNumberIsNamed(String piece, String typed, String words)
      throws IOException {
    assertRefused(check(CHECK.replace(piece, typed).getBytes(UTF_8)), words);
  }

  private static void assertRefused(Outcome outcome, String words) {
    assertTrue(outcome.hasErrors());
    assertTrue(
        outcome.findings().stream().anyMatch(finding -> finding.message().contains(words)),
        outcome.findings().toString());
  }

  private Outcome withData(String sample, byte[] content) throws IOException {
    Files.write(folder.resolve("data"), content);
    return check(SAMPLES.named(sample.split("[-.]")[0] + ".glaz"));
  }

  private Outcome check(byte[] content) throws IOException {
    return ANALYSIS.check(Files.write(folder.resolve("a.glaz"), content));
  }

  private static List<Double> numbers(Outcome outcome) {
    assertFalse(outcome.hasErrors(), outcome.findings().toString());
    List<Double> numbers = new ArrayList<>();
    outcome
        .results()
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Value value) {
                numbers.add(value.getNumber());
              }
            });
    assertFalse(numbers.isEmpty());
    return numbers;
  }
}
