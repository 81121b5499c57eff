package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.panetherm.dsl.spec.PropertySpecs;
import org.panetherm.model.assembly.AssemblyPackage.Literals;
import org.panetherm.stress.resistance.ResistanceRule;
import org.panetherm.text.Text;

class HoversTest {

  @Test
  void aPropertyGivesMeaningDefaultSourceAndRange() {
    List<Text> paragraphs = hover("check C { oops surfaces { out|side 11 W/m2K } }").paragraphs();
    var spec = PropertySpecs.find(Literals.SURFACES, Literals.SURFACES__OUTSIDE).orElseThrow();
    String unit = "W/(m² K)";
    assertEquals(
        List.of(
            spec.help(),
            HoverText.DEFAULT.of(Text.spaced(10.5, unit)),
            HoverText.SENTENCE.of(HoverText.SOURCE.of(spec.source().orElseThrow())),
            HoverText.RANGE.of(spec.name(), Text.spaced(0.1, unit), Text.spaced(200, unit))),
        paragraphs);
    assertEquals("Vorgabe: 10,5 W/(m² K).", paragraphs.get(1).in(Locale.GERMAN));
    assertEquals("Quelle: Thermobruch-Bericht, 16.7.1.", paragraphs.get(2).in(Locale.GERMAN));
  }

  @Test
  void aNameGivesItsDefinitionAndSource() {
    Hover hover =
        hover("check C { indoor |Store }\nuse Store {\n cold   12 °C\n source \"Brief\" }");
    assertEquals(Text.of("use Store"), hover.title());
    assertEquals(
        List.of(
            Text.of("cold 12 °C"),
            HoverText.SENTENCE.of(HoverText.SOURCE.of("Brief")),
            HoverText.DEFINED_IN.of("main.glaz", 2)),
        hover.paragraphs());
  }

  @Test
  void aFactorIsExplainedByItsRule() {
    Hover hover = hover("check C { resistance DIN18008 { k_|c 1 } }");
    assertEquals(HoverText.FACTOR_OF.of("k_c", "DIN18008"), hover.title());
    var factor =
        ResistanceRule.builtIn().stream()
            .flatMap(rule -> rule.factor("k_c").stream())
            .findFirst()
            .orElseThrow();
    assertEquals(
        HoverText.SENTENCE.of(factor.meaningText().capitalised()), hover.paragraphs().get(0));
  }

  private static Hover hover(String text) {
    Typed typed = Typed.of(text);
    return typed.document().hover(typed.caret()).orElseThrow();
  }
}
