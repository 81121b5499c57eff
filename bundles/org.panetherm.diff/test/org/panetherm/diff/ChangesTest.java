package org.panetherm.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.panetherm.diff.Designs.CHECK;
import static org.panetherm.diff.Designs.GLAZING;
import static org.panetherm.diff.Designs.WHOLE;
import static org.panetherm.diff.Designs.change;
import static org.panetherm.diff.Designs.changes;
import static org.panetherm.diff.Designs.edited;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.diff.Effect.Standing;
import org.panetherm.diff.state.StateText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.PaneResult;
import org.panetherm.text.Figure;
import org.panetherm.text.Text;

/** What counts as a change, and how it is said. */
class ChangesTest {
  private Designs designs;

  @BeforeEach
  void start(@TempDir Path folder) {
    designs = new Designs(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 mm { absorptance 9 | 6 mm { absorptance 9 | Glazing Triple, pane 2 | VALUE | thickness;4 mm;6 mm
          gap 12 mm            | gap 1.4 cm           | Glazing Triple, gap 2 | VALUE | width;12 mm;1.4 cm
          12 mm { argon 90     | 12 mm { krypton 90   | Glazing Triple, gap 2 | STEP | argon 90 %;krypton 90 %
          12 mm { argon 90 %   | 12 mm {              | Glazing Triple, gap 2 | MEMBER_REMOVED | argon 90 %
          7 % }                | 7 % edge ground }    | Glazing Triple, pane 1 | STATED | edge;ground
          4 % treatment toughened | 4 % treatment annealed | Glazing Triple, pane 3 | VALUE | treatment;toughened;annealed
          9 % treatment        | 9 % enamelled treatment | Glazing Triple, pane 2 | NOW | enamelled
          emissivity 0.04      | emissivity 0.1       | Glazing Triple, coating on 5 | VALUE | normal emissivity;0.04;0.1
          coating on 3         | coating on 2         | Glazing Triple, coating on 3 | VALUE | position;3;2
          1000 mm x            | 1.2 m x              | Window Office | VALUE | size;1000 mm x 2000 mm;1.2 m x 2000 mm
          frame Timber         | frame Timber { absorptance 80 % } | Window Office, frame | STATED | absorptance;80 %
          facing S, W          | facing S             | Check Study | VALUE | facing;S, W;S
          facing S, W          | facing S, W building stage | Check Study | NOW | building stage
          resistance EN16612   | ''                   | Check Study | UNSTATED | resistance;EN16612
          49.86                | 50                   | Site Darmstadt | VALUE | latitude;49.86 °;50 °
          check Study          | check South          | Check Study | RENAMED | South
          """)
  void saysOneEditInOneLine(String from, String to, String place, ChangeText key, String arguments)
      throws Exception {
    Comparison comparison = designs.texts(WHOLE, edited(WHOLE, from, to));
    assertFalse(comparison.hasErrors(), comparison.messages().toString());
    assertEquals(
        List.of(change(place, key.of((Object[]) arguments.split(";")))), changes(comparison));
    assertTrue(comparison.changes().get(0).whatText().has(key));
  }

  @Test
  void orderLayoutCommentsAndUnitsAreNoChange() throws Exception {
    String respelt =
        edited(
            CHECK + "// the glass\n" + GLAZING,
            "coating on 3 { normal emissivity 0.03 }",
            "",
            "spacer WarmEdge",
            "spacer \"WarmEdge\" coating on 3 { normal emissivity 3 % }",
            "absorptance 9 % treatment toughened",
            "treatment toughened\n/* dark */absorptance 0.09",
            "pane 4 mm",
            "pane 0.4 cm",
            "1000 mm x",
            "1 m x",
            "facing S, W",
            "facing 270 °, S");
    Comparison comparison = designs.texts(WHOLE, respelt);
    assertEquals(
        line(EffectText.OLD.of(StateText.FILE.of("old.glaz")))
            + line(EffectText.NEW.of(StateText.FILE.of("new.glaz")))
            + "\n"
            + line(EffectText.NO_CHANGE),
        comparison.text(true));
  }

  @Test
  void theOrderOfLayersIsAChange() throws Exception {
    Comparison comparison =
        designs.texts(
            WHOLE, edited(WHOLE, "gap 16", "gap X", "gap 12", "gap 16", "gap X", "gap 12"));
    assertEquals(
        List.of(
            change("Glazing Triple, gap 1", ChangeText.VALUE.of("width", "16 mm", "12 mm")),
            change("Glazing Triple, gap 2", ChangeText.VALUE.of("width", "12 mm", "16 mm"))),
        changes(comparison));
  }

  @Test
  void aLayerAddedOutsideLeavesTheOthersAlone() throws Exception {
    assertEquals(
        List.of(
            change("Glazing G, pane 1", ChangeText.ADDED_AS.of("pane 8 mm")),
            change("Glazing G, gap 1", ChangeText.ADDED_AS.of("gap 10 mm"))),
        changes(
            designs.texts(
                "glazing G { pane 4 mm gap 16 mm pane 6 mm }",
                "glazing G { pane 8 mm gap 10 mm pane 4 mm gap 16 mm pane 6 mm }")));
  }

  @Test
  void givesTheStressesThatCheckGivesAndTheTurnOfTheVerdict() throws Exception {
    Comparison comparison = designs.texts(WHOLE, edited(WHOLE, "9 % treatment toughened", "30 %"));
    Effect effect = comparison.effects().get(comparison.effects().size() - 1);
    assertEquals(
        List.of(Standing.PASSES, Standing.FAILS), List.of(effect.before(), effect.after()));
    Text expected =
        EffectText.STRESS.of(
            ResultPart.pane(2).text(), ChangeText.STEP.of(stress("old"), stress("new")));
    List<Text> line = effect.lineTexts().get(1).find(EffectText.VERDICT).orElseThrow().arguments();
    assertEquals(expected, line.get(0));
    assertEquals(EffectText.VERDICT_TURNED.of(EffectText.FAILS), line.get(3));
    assertEquals(1, comparison.failedChecks());
    assertTrue(
        comparison
            .text(false)
            .endsWith(line(EffectText.CHANGE_COUNT.of(2), EffectText.NEWLY_FAILING.of(1))));
    assertTrue(
        designs
            .compare("new.glaz", "old.glaz")
            .text(false)
            .endsWith(line(EffectText.MENDED.of(1))));
    assertTrue(
        designs
            .compare("new.glaz", "new.glaz")
            .text(false)
            .endsWith(line(EffectText.NO_CHANGE, EffectText.STILL_FAILING.of(1))));
  }

  private static String line(Object... sentences) {
    return Text.spaced(sentences).english() + "\n";
  }

  private Text stress(String name) {
    var subjects = Designs.ANALYSIS.check(designs.folder().resolve(name + ".glaz")).results();
    PaneResult pane = subjects.getSubjects().get(1).getPanes().get(1);
    return Text.spaced(Figure.fixed(pane.getStress(), 1), "MPa");
  }

  @Test
  void aRenamedCheckKeepsItsResults() throws Exception {
    assertEquals(
        List.of(), designs.texts(WHOLE, edited(WHOLE, "check Study", "check South")).effects());
  }

  @Test
  void followsImportsAndNamesTheirFile() throws Exception {
    designs.write("a/main.glaz", "import \"lib/glass.glaz\"\n" + CHECK);
    designs.write("b/main.glaz", "import \"lib/glass.glaz\"\n" + CHECK);
    designs.write("a/lib/glass.glaz", GLAZING);
    designs.write("b/lib/glass.glaz", edited(GLAZING, "pane 5", "pane 6"));
    var change =
        new Change(
            "lib/glass.glaz",
            Text.of(List.of("Glazing Triple", "pane 3")),
            ChangeText.VALUE.of("thickness", "5 mm", "6 mm"));
    assertEquals(List.of(change), designs.compare("a/main.glaz", "b/main.glaz").changes());
    assertEquals(List.of(change), designs.compare("a", "b").changes());
  }

  @Test
  void movingADefinitionIntoAnotherFileOfTheFolderIsNoChange() throws Exception {
    designs.write("a/main.glaz", WHOLE);
    designs.write("b/renamed.glaz", "import \"glass.glaz\"\n" + CHECK);
    designs.write("b/glass.glaz", GLAZING);
    assertTrue(designs.compare("a", "b").text(false).endsWith("\n" + line(EffectText.NO_CHANGE)));
  }

  @Test
  void aNameThatMeansAnotherDefinitionIsAChange() throws Exception {
    for (String side : List.of("a", "b")) {
      designs.write(side + "/x.glaz", GLAZING);
      designs.write(side + "/y.glaz", edited(GLAZING, "pane 5", "pane 6"));
    }
    designs.write("a/main.glaz", "import \"x.glaz\"\n" + CHECK);
    designs.write("b/main.glaz", "import \"y.glaz\"\n" + CHECK);
    assertEquals(
        List.of(
            change(
                "Window Office",
                Text.spaced("glazing", ChangeText.NAMESAKE.of("Triple", "x.glaz", "y.glaz")))),
        changes(designs.compare("a", "b")));
  }

  @Test
  void aMistakeIsNeverTakenForNoChangeOrForARemoval() throws Exception {
    Comparison comparison = designs.texts(WHOLE, edited(WHOLE, "gap 12 mm", "gap gap 12 mm"));
    assertTrue(comparison.hasErrors());
    assertTrue(comparison.messages().get(0).text().startsWith("new.glaz:5:"));
    assertEquals(Standing.NOT_CALCULATED, comparison.effects().get(0).after());
    assertTrue(comparison.text(false).contains(EffectText.INCOMPLETE.of("").english()));
    assertFalse(
        comparison.text(false).contains(line(EffectText.REMOVED.of(""))), comparison.text(false));
  }
}
