package org.panetherm.dsl.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.syntax.Block;
import org.panetherm.model.assembly.AssemblyPackage;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.text.Languages;
import org.panetherm.text.Message;
import org.panetherm.text.Text;

/** The specifications agree with the Ecore model, the grammar and the resource bundles. */
class PropertySpecsTest {
  /** These are the values of properties, and have none of their own. */
  private static final Set<EClass> VALUES =
      Set.of(
          Literals.QUANTITY,
          Literals.CHOICE,
          Literals.DATA_PATH,
          Literals.COLUMN_TITLE,
          Literals.WORDING);

  @Test
  void everyFeatureHasOne() {
    List<String> lacking = new ArrayList<>();
    for (var type : AssemblyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass owner && !VALUES.contains(owner)) {
        owner.getEAllStructuralFeatures().stream()
            .filter(feature -> PropertySpecs.find(owner, feature).isEmpty())
            .forEach(feature -> lacking.add(owner.getName() + "." + feature.getName()));
      }
    }
    assertEquals(List.of(), lacking);
  }

  @Test
  void everyLineOfTheGrammarIsAStatementAndNothingElseIs() {
    Set<PropertySpec> used = new HashSet<>();
    for (Block block : blocks()) {
      for (String phrase : block.phrases()) {
        var spec = PropertySpecs.statement(block.owner(), phrase);
        assertTrue(
            spec.isPresent(), "'" + phrase + "' of " + block.owner().getName() + " has no row");
        used.add(spec.get());
      }
    }
    assertEquals(
        List.of(),
        statements().filter(spec -> !used.contains(spec)).map(PropertySpec::example).toList());
  }

  /** Also fails for words that no specification uses. */
  @Test
  void everyLanguageHasTheNamesHelpAndDefaults() throws IOException {
    Set<String> wanted = new TreeSet<>();
    for (PropertySpec spec : PropertySpecs.ALL) {
      Stream.of(
              spec.name(),
              spec.isEchoed() ? spec.label() : Text.EMPTY,
              spec.isStatement() ? spec.help() : Text.EMPTY,
              spec.otherwise().orElse(Text.EMPTY))
          .filter(Message.class::isInstance)
          .forEach(text -> wanted.add(((Message) text).key()));
    }
    for (Locale language : Languages.available()) {
      Set<String> keys = keys(language);
      assertEquals(
          List.of(),
          wanted.stream().filter(key -> !keys.contains(key)).toList(),
          "missing in " + language);
      assertEquals(
          List.of(),
          keys.stream()
              .filter(key -> key.startsWith("property.") && !wanted.contains(key))
              .toList(),
          "unused in " + language);
    }
  }

  @Test
  void everyDefaultLiesInItsRange() {
    for (PropertySpec spec : PropertySpecs.ALL) {
      if (spec.kind() != null && spec.usual().isPresent()) {
        assertTrue(
            spec.range().contains(spec.kind(), spec.usualNumber().orElseThrow()), spec.example());
      }
    }
  }

  static Stream<PropertySpec> statements() {
    return PropertySpecs.ALL.stream().filter(PropertySpec::isStatement);
  }

  /** The file, and each pair of braces in the grammar, named by its rule. */
  static List<Block> blocks() {
    Block file = Glaz.structure("").sketch().prospect(0).block();
    List<Block> blocks = new ArrayList<>(List.of(new Block("GlazFile", file.loop(), null)));
    for (Keyword keyword :
        GrammarUtil.containedKeywords((Grammar) EcoreUtil.getRootContainer(file.loop()))) {
      if (keyword.getValue().equals("{")) {
        var parts = ((Group) keyword.eContainer()).getElements();
        String rule = GrammarUtil.containingRule(keyword).getName();
        blocks.add(new Block(rule, parts.get(parts.indexOf(keyword) + 1), file));
      }
    }
    return blocks;
  }

  private static Set<String> keys(Locale language) throws IOException {
    var bundle = new java.util.Properties();
    Path folder = Path.of("../org.panetherm.text/src/org/panetherm/text");
    try (var reader =
        Files.newBufferedReader(folder.resolve("messages_" + language + ".properties"))) {
      bundle.load(reader);
    }
    return bundle.stringPropertyNames();
  }
}
