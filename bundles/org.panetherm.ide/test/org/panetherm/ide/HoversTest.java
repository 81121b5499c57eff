package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.Glaz;
import org.panetherm.dsl.syntax.Block;

class HoversTest {
  @Test
  void theTableHasEveryPropertyOfTheGrammarAndNoOther() {
    Block file = Glaz.structure("").sketch().prospect(0).block();
    List<Block> blocks = new ArrayList<>(List.of(file));
    for (Keyword keyword :
        GrammarUtil.containedKeywords((Grammar) EcoreUtil.getRootContainer(file.loop()))) {
      if (keyword.getValue().equals("{")) {
        var parts = ((Group) keyword.eContainer()).getElements();
        blocks.add(new Block("", parts.get(parts.indexOf(keyword) + 1), file));
      }
    }
    Set<Meaning> unused = new HashSet<>(Meaning.all());
    for (Block block : blocks) {
      for (String phrase : block.phrases()) {
        unused.remove(
            Meaning.find(block.owner(), phrase)
                .orElseThrow(
                    () ->
                        new AssertionError(
                            "'" + phrase + "' of " + block.owner().getName() + " has no entry")));
      }
    }
    assertEquals(Set.of(), unused);
  }

  @Test
  void aPropertyGivesMeaningDefaultSourceAndRange() {
    assertEquals(
        List.of(
            "The surface coefficient on the outside of a window.",
            "Default: 10.5 W/(m² K).",
            "Source: Thermobruch report, 16.7.1.",
            "The outside coefficient must lie between 0.1 W/(m² K) and 200 W/(m² K)."),
        hover("check C { oops surfaces { out|side 11 W/m2K } }").paragraphs());
  }

  @Test
  void aNameGivesItsDefinitionAndSource() {
    Hover hover =
        hover("check C { indoor |Store }\nuse Store {\n cold   12 °C\n source \"Brief\" }");
    assertEquals("use Store", hover.title());
    assertEquals(
        List.of("cold 12 °C", "Source: Brief.", "Defined in main.glaz, line 2."),
        hover.paragraphs());
  }

  @Test
  void aFactorIsExplainedByItsRule() {
    Hover hover = hover("check C { resistance DIN18008 { k_|c 1 } }");
    assertEquals("k_c of DIN18008", hover.title());
    assertEquals("Factor for the kind of construction.", hover.paragraphs().get(0));
  }

  private static Hover hover(String text) {
    Typed typed = Typed.of(text);
    return typed.document().hover(typed.caret()).orElseThrow();
  }
}
