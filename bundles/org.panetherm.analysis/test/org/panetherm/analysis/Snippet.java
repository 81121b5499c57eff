package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.model.results.Value;
import org.panetherm.stress.Progress;
import org.panetherm.text.Key;
import org.panetherm.text.Message;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** Checks and formats texts as a user's files. */
final class Snippet {
  static final Analysis ANALYSIS = Analysis.create();

  /** A valid file, of which tests change one piece. */
  static final String VALID =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      glazing G {
        pane 4 mm { absorptance 20 % }
        gap 16 mm { argon 90 % }
        pane 6 mm { absorptance 5 % }
        coating on 3 { normal emissivity 0.03 }
        spacer WarmEdge
      }
      window W {
        glazing G
        size 1 m x 2 m
        frame Timber
      }
      check C {
        window W
        site D
        facing S
        resistance EN16612
      }
      glazing Last { pane 8 mm }
      """;

  private Snippet() {}

  /** Returns the valid file with the first occurrence of a piece replaced. */
  static String with(String piece, String replacement) {
    int start = VALID.indexOf(piece);
    assertTrue(start >= 0, piece);
    return VALID.substring(0, start) + replacement + VALID.substring(start + piece.length());
  }

  static Outcome check(String text) {
    return check(Map.of("main.glaz", text));
  }

  /** Checks main.glaz among files that are given by their relative paths. */
  static Outcome check(Map<String, String> files) {
    Path folder = Path.of("project").toAbsolutePath();
    return ANALYSIS.check(
        folder.resolve("main.glaz"),
        file -> {
          String text = files.get(folder.relativize(file).toString().replace('\\', '/'));
          if (text == null) {
            throw new IOException("There is no such file.");
          }
          return text;
        },
        Progress.NONE);
  }

  static String format(String text) throws IOException {
    Path file = Files.createTempFile("snippet", ".glaz");
    try {
      Formatted formatted = ANALYSIS.format(Files.writeString(file, text));
      assertEquals(List.of(), formatted.findings(), text);
      return new String(formatted.content(), StandardCharsets.UTF_8);
    } finally {
      Files.delete(file);
    }
  }

  static List<String> subjects(Outcome outcome) {
    return outcome.results().getSubjects().stream().map(SubjectResult::getName).toList();
  }

  static SubjectResult subject(Outcome outcome, String name) {
    assertFalse(outcome.hasErrors(), outcome.findings().toString());
    return outcome.results().getSubjects().get(subjects(outcome).indexOf(name));
  }

  /** Returns every figure of a file that has no errors, by its full label. */
  static Map<String, Double> figures(Outcome outcome) {
    assertFalse(outcome.hasErrors(), outcome.findings().toString());
    Map<String, Double> figures = new TreeMap<>();
    for (SubjectResult subject : outcome.results().getSubjects()) {
      for (CaseResult result : subject.getCases()) {
        for (Value value : result.getValues()) {
          figures.put(
              String.join(
                  "|",
                  subject.getName(),
                  result.getMethod(),
                  result.getFacing(),
                  result.getSituation(),
                  value.getPart(),
                  value.getQuantity()),
              value.getNumber());
        }
      }
    }
    assertFalse(figures.isEmpty());
    return figures;
  }

  /** Returns the first value of a quantity in a case. */
  static double value(CaseResult result, String quantity) {
    return result.getValues().stream()
        .filter(value -> value.getQuantity().equals(quantity))
        .findFirst()
        .orElseThrow()
        .getNumber();
  }

  /**
   * Tells whether a text holds a message, for tables of cases. The expectation is a key as in the
   * resource bundles, and then any of the arguments, as in {@code module.cells-do-not-fit; 9; 156}.
   * An argument is a figure, a name, or the key of an inner message.
   */
  static boolean says(Text text, String expected) {
    List<String> parts = List.of(expected.split("; "));
    return within(text)
        .anyMatch(
            one ->
                one instanceof Message message
                    && message.key().equals(parts.get(0))
                    && within(message)
                        .map(
                            inner -> inner instanceof Message keyed ? keyed.key() : inner.english())
                        .toList()
                        .containsAll(parts));
  }

  static void assertSays(String expected, Text text) {
    assertTrue(says(text, expected), () -> expected + " is not in " + text.stored());
  }

  static void assertSays(Key expected, Text text) {
    assertSays(expected.id(), text);
  }

  /** One of the texts must say it. */
  static void assertSays(String expected, List<Text> texts) {
    assertSays(expected, Series.Kind.SPACED.of(texts));
  }

  static List<Text> texts(Outcome outcome) {
    return outcome.findings().stream().map(Finding::text).toList();
  }

  private static Stream<Text> within(Text text) {
    List<Text> inner =
        text instanceof Message message
            ? message.arguments()
            : text instanceof Series series ? series.items() : List.of();
    return Stream.concat(Stream.of(text), inner.stream().flatMap(Snippet::within));
  }
}
