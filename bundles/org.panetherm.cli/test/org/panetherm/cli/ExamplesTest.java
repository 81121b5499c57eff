package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example runs as the docs say. */
class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".glaz")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void onlyTheAnnealedWindowFails(Path example) {
    for (String format : List.of("text", "csv", "json")) {
      Run run = Run.of("check", "--verbose", "--format", format, example);
      assertEquals(example.equals(Run.FAILING) ? 1 : 0, run.status(), run.err());
      assertFalse(run.err().contains("error:"), run.err());
      assertTrue(run.out().contains("EN 673") || run.out().contains("D steady"), run.out());
      assertFalse(run.out().contains("null") || run.out().contains("NaN"), run.out());
    }
  }

  @Test
  void theTextFitsAHundredColumns() {
    Run.onExamples("check", "--verbose")
        .out()
        .lines()
        .forEach(line -> assertTrue(line.length() <= 100, line));
  }

  @Test
  void theLocaleChangesNothing() {
    List<Run> expected = inEveryFormat();
    Locale before = Locale.getDefault();
    // Turkish has a decimal comma and its own capital of i.
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Run.forgetResults();
      assertEquals(expected, inEveryFormat());
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<Run> inEveryFormat() {
    return Stream.of("text", "csv", "json")
        .map(format -> Run.onExamples("check", "--verbose", "--format", format))
        .toList();
  }

  @Test
  void areFormatted() {
    assertEquals(new Run(0, "", ""), Run.of("format", "--check", Run.EXAMPLES));
  }
}
