package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.validation.NameText;

/** What a file sees of other files and of the library. */
class ImportsTest {
  private static final String PANE = " glazing G { pane 10 mm { material Glass } }";

  @Test
  void ownNamesComeBeforeImportsAndImportsBeforeTheLibrary() {
    String imports = "import \"a.glaz\" ";
    assertEquals(100, conductance(Map.of("main.glaz", PANE)), 1e-9);
    assertEquals(200, conductance(Map.of("main.glaz", imports + PANE, "a.glaz", glass(2))), 1e-9);
    assertEquals(
        300, conductance(Map.of("main.glaz", imports + glass(3) + PANE, "a.glaz", glass(2))), 1e-9);
  }

  @Test
  void importsAreNotPassedOn() {
    assertEquals(
        100,
        conductance(
            Map.of(
                "main.glaz",
                "import \"a.glaz\"" + PANE,
                "a.glaz",
                "import \"b.glaz\"",
                "b.glaz",
                glass(2))),
        1e-9);
  }

  @Test
  void importRunsNoChecksAndCountsFromItsOwnFolder() {
    Outcome outcome =
        Snippet.check(
            Map.of(
                "main.glaz",
                "import \"sub\\a.glaz\" check Own { window W site D }",
                "sub/a.glaz",
                "import \"../b.glaz\"\n" + Snippet.VALID,
                "b.glaz",
                ""));
    assertEquals(List.of(), outcome.findings());
    assertEquals(List.of("Own"), Snippet.subjects(outcome));
  }

  @Test
  void circleIsNamed() {
    Outcome outcome =
        Snippet.check(Map.of("main.glaz", "import \"a.glaz\"", "a.glaz", "\nimport \"main.glaz\""));
    Finding finding = outcome.findings().get(0);
    assertEquals(
        NameText.CIRCULAR_IMPORTS.of(
            NameText.IMPORTS.of("main.glaz", NameText.IMPORTS.of("a.glaz", "main.glaz"))),
        finding.text());
    assertTrue(finding.file().endsWith("a.glaz"));
    assertEquals(2, finding.line());
  }

  @Test
  void nameInTwoImportsIsNotGuessed() {
    Outcome outcome =
        Snippet.check(
            Map.of(
                "main.glaz",
                "import \"a.glaz\" import \"b.glaz\"" + PANE,
                "a.glaz",
                glass(2),
                "b.glaz",
                glass(3)));
    assertEquals(
        List.of(Codes.AMBIGUOUS_NAME), outcome.findings().stream().map(Finding::code).toList());
    assertEquals(List.of(), Snippet.subjects(outcome));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "materal Glass { }",
        "material Glass density 1 kg/m³ }",
        "material Glass { density 1 }"
      })
  void libraryDoesNotStandInForAFaultyImport(String faulty) {
    Outcome outcome =
        Snippet.check(
            Map.of(
                "main.glaz",
                "import \"a.glaz\" glazing Plain { pane 4 mm }" + PANE,
                "a.glaz",
                faulty));
    assertTrue(outcome.hasErrors());
    assertEquals(List.of("Plain"), Snippet.subjects(outcome));
  }

  private static String glass(int conductivity) {
    return "material Glass { conductivity "
        + conductivity
        + " W/mK density 2500 kg/m3"
        + " heat capacity 720 J/kgK elastic modulus 70 GPa poisson ratio 0.2 expansion 9e-6 /K }";
  }

  /** For one pane, h_t is its conductivity over its thickness. */
  private static double conductance(Map<String, String> files) {
    return Snippet.value(
        Snippet.subject(Snippet.check(files), "G").getCases().get(0), "total_conductance");
  }
}
