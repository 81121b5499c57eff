package org.panetherm.dsl.spec;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.text.Text;

/**
 * The tables of the language reference follow the specifications, and the words that VS Code
 * colours follow the grammar. With PANETHERM_RENEW set in the environment, this writes them anew.
 */
class GeneratedFilesTest {
  private static final Path REFERENCE = Path.of("../../docs/language.md");
  private static final Path TEXTMATE = Path.of("../../editors/vscode/glaz.tmLanguage.json");

  /** A marker lists rules of the grammar. With several, each follows a label, as in "ply=Ply". */
  private static final Pattern TABLE =
      Pattern.compile("(?s)(<!-- properties: (.*?) -->\n).*?(<!-- end -->)");

  private final List<Block> blocks = PropertySpecsTest.blocks();
  private final Set<PropertySpec> tabled = new HashSet<>();

  @Test
  void theReferenceTablesEveryProperty() throws IOException {
    expect(
        REFERENCE,
        TABLE
            .matcher(read(REFERENCE))
            .replaceAll(found -> "$1" + Matcher.quoteReplacement(table(found.group(2))) + "$3"));
    assertEquals(
        List.of(),
        PropertySpecsTest.statements()
            .filter(spec -> !tabled.contains(spec))
            .map(PropertySpec::example)
            .toList(),
        "Add a marker for their block to " + REFERENCE);
  }

  @Test
  void theTextMateGrammarKnowsEveryWord() throws IOException {
    expect(
        TEXTMATE,
        withWords(
            withWords(read(TEXTMATE), "keywords", ParserRule.class), "choices", EnumRule.class));
  }

  private String withWords(String json, String name, Class<?> rules) {
    String words =
        GrammarUtil.containedKeywords(GrammarUtil.getGrammar(blocks.get(0).loop())).stream()
            .filter(keyword -> rules.isInstance(GrammarUtil.containingRule(keyword)))
            .map(Keyword::getValue)
            .filter(word -> Character.isLetter(word.charAt(0)))
            .distinct()
            .sorted()
            .collect(joining("|"));
    String[] around = json.split("(?<=\"" + name + "\": \\{[^}]{0,99}\\]\\)\\()[^)]*", 2);
    assertFalse(words.isEmpty());
    return around[0] + words + around[1];
  }

  private String table(String marker) {
    Map<PropertySpec, List<String>> labels = new LinkedHashMap<>();
    String[] entries = marker.split(", ");
    for (String entry : entries) {
      String[] labelled = entry.split("=");
      String rule = labelled[labelled.length - 1];
      Block block =
          blocks.stream().filter(one -> one.name().equals(rule)).findFirst().orElseThrow();
      for (String phrase : block.phrases()) {
        PropertySpec spec = PropertySpecs.statement(block.owner(), phrase).orElseThrow();
        // Every definition has a source, which is tabled only where it may be required.
        if (!phrase.equals("source") || rule.equals("Resistance")) {
          labels.computeIfAbsent(spec, key -> new ArrayList<>()).add(labelled[0]);
        }
      }
    }
    tabled.addAll(labels.keySet());
    // Specifications that read the same share a row.
    Map<List<String>, List<String>> rows = new LinkedHashMap<>();
    labels.keySet().stream()
        .sorted(Comparator.comparing(PropertySpecs.ALL::indexOf))
        .forEach(
            spec ->
                rows.computeIfAbsent(cells(spec), key -> new ArrayList<>())
                    .addAll(labels.get(spec)));
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("Property", "In", "Meaning", "Default", "Range"));
    rows.forEach(
        (cells, where) -> {
          List<String> line = new ArrayList<>(cells);
          line.add(1, entries.length > 1 ? String.join(", ", where) : "");
          lines.add(line);
        });
    return markdown(lines);
  }

  private static List<String> cells(PropertySpec spec) {
    String source = spec.source().map(text -> " Source: " + prose(text) + ".").orElse("");
    return List.of(
        "`" + spec.example() + "`",
        prose(spec.help()) + source,
        spec.otherwise()
            .map(text -> text.has(SpecText.REQUIRED) ? "required" : prose(text))
            .orElse(""),
        spec.kind() == null ? "" : Text.spaced(spec.range().least(), "to", spec.most()).english());
  }

  private static String prose(Text text) {
    return text.english().replaceAll("(?<!\\w)'([^']+)'(?!\\w)", "`$1`");
  }

  /** Leaves out the columns that have only their heading. */
  private static String markdown(List<List<String>> lines) {
    List<List<String>> body = lines.subList(1, lines.size());
    var table = new StringBuilder();
    for (int row = -1; row < lines.size(); row++) {
      for (int i = 0; i < lines.get(0).size(); i++) {
        int column = i;
        if (body.stream().anyMatch(line -> !line.get(column).isEmpty())) {
          String cell = row == 0 ? "---" : lines.get(Math.max(row, 0)).get(column);
          table.append(cell.isEmpty() ? "| " : "| " + cell + " ");
        }
      }
      table.append("|\n");
    }
    return "\n" + table + "\n";
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }

  private static void expect(Path file, String content) throws IOException {
    if (System.getenv("PANETHERM_RENEW") != null) {
      Files.writeString(file, content);
    }
    assertEquals(
        content,
        read(file),
        file + " is stale. The end of " + REFERENCE + " says how to renew it.");
  }
}
