package org.panetherm.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The TextMate grammar knows the same words as the language. */
class TextMateTest {
  private static final Path GRAMMAR =
      Path.of("../org.panetherm.dsl/src/org/panetherm/dsl/Glaz.xtext");
  private static final Path TEXTMATE = Path.of("../../editors/vscode/glaz.tmLanguage.json");

  @ParameterizedTest
  @CsvSource({"keywords, false", "choices, true"})
  void itsWordsAreTheGrammars(String rule, boolean enumerations) throws IOException {
    String rules =
        Files.readAllLines(GRAMMAR).stream()
            .filter(line -> !line.startsWith("terminal") && line.startsWith("enum") == enumerations)
            .collect(Collectors.joining("\n"));
    var words =
        new TreeSet<>(
            Pattern.compile("'([a-z][\\w-]*)'")
                .matcher(rules)
                .results()
                .map(found -> found.group(1))
                .toList());
    assertFalse(words.isEmpty());
    assertEquals(
        "(?<![\\w-])(" + String.join("|", words) + ")(?![\\w-])",
        JsonParser.parseString(Files.readString(TEXTMATE))
            .getAsJsonObject()
            .getAsJsonObject("repository")
            .getAsJsonObject(rule)
            .get("match")
            .getAsString());
  }
}
