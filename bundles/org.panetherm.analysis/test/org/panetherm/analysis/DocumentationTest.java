package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.resistance.ResistanceRule;

/** Runs the glaz snippets of the manual. A snippet may use what earlier ones on its page define. */
class DocumentationTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern SNIPPET = Pattern.compile("(?ms)^```glaz\\R(.*?)^```");

  static List<Arguments> snippets() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Arguments> snippets = new ArrayList<>();
    for (Path page : pages) {
      Map<String, String> files = new TreeMap<>();
      StringBuilder imports = new StringBuilder();
      Matcher snippet = SNIPPET.matcher(Files.readString(page));
      for (int number = 1; snippet.find(); number++) {
        String text = snippet.group(1) + imports;
        files.put("main.glaz", text);
        snippets.add(
            Arguments.of(ROOT.relativize(page) + ", snippet " + number, Map.copyOf(files)));
        files.put(number + ".glaz", text);
        imports.append("import \"" + number + ".glaz\"\n");
      }
    }
    return snippets;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("snippets")
  void snippetHasNoError(String title, Map<String, String> files) {
    Outcome outcome = Snippet.check(files);
    assertFalse(outcome.hasErrors(), title + ": " + outcome.findings());
  }

  @Test
  void referenceNamesEveryMethodRuleAndFactor() throws IOException {
    String reference = Files.readString(ROOT.resolve("docs/language.md"));
    List<String> names = new ArrayList<>();
    StressMethod.builtIn().forEach(method -> names.add(method.name()));
    for (ResistanceRule rule : ResistanceRule.builtIn()) {
      names.add(rule.name());
      rule.factors().forEach(factor -> names.add(factor.name()));
    }
    assertEquals(
        List.of(), names.stream().filter(name -> !reference.contains("`" + name + "`")).toList());
  }
}
