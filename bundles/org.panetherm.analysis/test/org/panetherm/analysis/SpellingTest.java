package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.panetherm.analysis.Snippet.assertSays;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.syntax.Lexeme;
import org.panetherm.dsl.syntax.Scanner;

/** Units, layout and encoding change no result. */
class SpellingTest {
  private static final List<String> SEPARATORS =
      List.of(
          " ",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n\n\n",
          "\r\n",
          " // note %d \n",
          "\n// line %d\n",
          " /* %d */ ",
          "\n/* two\n  lines %d */\n",
          "/* %d */");

  @Property(seed = "673", tries = 40)
  void anyUnitOfAKindGivesTheSameResult(
      @ForAll @IntRange(min = 3, max = 19) int thickness,
      @ForAll @IntRange(min = 1, max = 90) int percent,
      @ForAll @IntRange(min = 5, max = 35) int number,
      @ForAll long choices) {
    Random random = new Random(choices);
    String template =
        Snippet.with("4 mm", "<0>")
            .replace("20 %", "<1>")
            .replace("facing S", "facing S indoor <2> surfaces { outside <3> }");
    List<List<String>> spellings =
        List.of(
            List.of(
                thickness + " mm",
                thickness / 10.0 + " cm",
                thickness + "e-3 m",
                thickness / 25.4 + " in",
                thickness + "000µm"),
            List.of(percent + " %", percent / 100.0 + "", percent + "/100"),
            List.of(
                number + " °C",
                (27315 + 100 * number) / 100.0 + " K",
                (320 + 18 * number) / 10.0 + "°F"),
            List.of(
                number + " W/(m2 K)",
                number + " W/(m²·K)",
                number + " W/m²K",
                number + " W m-2 K-1",
                number + "e-3 kW/m^2/K"));
    String usual = template;
    String other = template;
    for (int i = 0; i < spellings.size(); i++) {
      List<String> options = spellings.get(i);
      usual = usual.replace("<" + i + ">", options.get(0));
      other = other.replace("<" + i + ">", options.get(random.nextInt(options.size())));
    }
    assertEquals(
        Snippet.figures(Snippet.check(usual)), Snippet.figures(Snippet.check(other)), other);
  }

  @Property(seed = "16612", tries = 80)
  void formattingIsStableAndKeepsCommentsAndResults(@ForAll long choices) throws IOException {
    Random random = new Random(choices);
    int calm = 1 + random.nextInt(8);
    String valid = Snippet.with("facing S", "facing S , 200 ° method 1D steady source \"a  // b\"");
    StringBuilder untidy = new StringBuilder();
    for (Lexeme lexeme : Scanner.scan(" " + valid)) {
      String separator =
          random.nextInt(calm) > 0 ? " " : SEPARATORS.get(random.nextInt(SEPARATORS.size()));
      untidy.append(lexeme.isHidden() ? separator.formatted(lexeme.start()) : lexeme.text());
    }
    String once = Snippet.format(untidy.toString());
    assertEquals(once, Snippet.format(once));
    assertEquals(untidy.toString().replaceAll("\\s", ""), once.replaceAll("\\s", ""));
    assertEquals(comments(untidy.toString()), comments(once));
    assertEquals(Snippet.figures(Snippet.check(valid)), Snippet.figures(Snippet.check(once)));
  }

  @Test
  void formatsAsTheExamplesAreWritten() throws IOException {
    assertEquals(
        "glazing G {\n    pane 4 mm { edge cut  enamelled } // outer\n}\n\nsite S { }\n",
        Snippet.format("glazing G{pane 4mm{edge cut enamelled}// outer\n\n}site S{}"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodingIsReadAndKept(String encoding, boolean marked, @TempDir Path folder)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Charset charset = Charset.forName(encoding);
    Path file =
        Files.writeString(
            folder.resolve("a.glaz"), mark + Snippet.VALID.replace("\n", "\r\n"), charset);
    assertEquals(
        Snippet.figures(Snippet.check(Snippet.VALID)),
        Snippet.figures(Snippet.ANALYSIS.check(file)));
    assertArrayEquals(
        (mark + Snippet.format(Snippet.VALID).replace("\n", "\r\n")).getBytes(charset),
        Snippet.ANALYSIS.format(file).content());
  }

  @Test
  void mixedEncodingsAreNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.glaz"), Snippet.VALID);
    Files.writeString(file, "// Süd", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
    assertSays("unreadable.mixed-encodings", Snippet.ANALYSIS.check(file).findings().get(0).text());
  }

  @Test
  void malformedFileIsNotFormatted(@TempDir Path folder) throws IOException {
    Formatted formatted =
        Snippet.ANALYSIS.format(
            Files.writeString(folder.resolve("a.glaz"), "glazing   G { pane 4 mm"));
    assertFalse(formatted.changed());
    assertEquals(Codes.MISSING_BRACE, formatted.findings().get(0).code());
  }

  private static List<String> comments(String text) {
    return Scanner.scan(text).stream()
        .filter(lexeme -> lexeme.type() == Lexeme.Type.COMMENT)
        .map(lexeme -> lexeme.text().strip())
        .toList();
  }
}
