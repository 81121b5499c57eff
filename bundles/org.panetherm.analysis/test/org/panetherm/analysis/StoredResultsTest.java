package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Glazing;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;

class StoredResultsTest {
  private static final Path FILE = Path.of("main.glaz").toAbsolutePath();
  private static final String MIXED =
      Snippet.with("facing S", "facing S method 1D transient, 2D steady accuracy draft");
  private static final StoredResults STORED = StoredResults.of(Snippet.check(MIXED));

  private static Outcome preview(String text, StoredResults earlier) throws IOException {
    TextReader reader = file -> text;
    return Snippet.ANALYSIS.preview(Snippet.ANALYSIS.load(FILE, reader), earlier);
  }

  @Test
  void surviveAsXmiAndFindTheirElementsInAReorderedFile() throws IOException {
    StoredResults read = StoredResults.fromXmi(STORED.toXmi()).orElseThrow();
    assertArrayEquals(STORED.toXmi(), read.toXmi());
    Outcome outcome = preview("// moved\nglazing First { pane 5 mm }\n" + MIXED, read);
    SubjectResult check = Snippet.subject(outcome, "C");
    assertFalse(check.isPartial());
    EObject inner = ((Glazing) Snippet.subject(outcome, "G").getElement()).getLayers().get(2);
    assertEquals(List.of(check.getPanes().get(1)), Annotations.answersFor(inner));
    assertEquals(inner, check.getPanes().get(1).getElement());
    SubjectResult fresh = Snippet.subject(Snippet.check(MIXED), "C");
    assertEquals(fresh.getPanes().get(1).getStress(), check.getPanes().get(1).getStress());
    assertEquals(
        fresh.getPanes().get(1).getGoverning().getFields().get(0).getNumbers(),
        check.getPanes().get(1).getGoverning().getFields().get(0).getNumbers());
  }

  @ParameterizedTest
  @CsvSource({
    "pane 6 mm, pane 8 mm",
    "49.86, 49.87",
    "argon, krypton",
    "facing S, facing W",
    "1 m x, 1.1 m x"
  })
  void aChangedInputLeavesOnlyTheQuickMethodsAndNoVerdict(String piece, String replacement)
      throws IOException {
    SubjectResult check = Snippet.subject(preview(MIXED.replace(piece, replacement), STORED), "C");
    assertTrue(check.isPartial());
    assertEquals("1D transient", check.getPanes().get(0).getGoverning().getMethod());
    assertEquals(null, check.getPanes().get(0).getVerdict());
  }

  /** What release 0.1 said only in labels must come out as a new calculation gives it. */
  @ParameterizedTest
  @ValueSource(strings = {"vertical", "vertical mirrored", "horizontal inverted", "L"})
  void theFirstFormatLearnsWhatItsLabelsMean(String shadow) {
    StoredResults fresh =
        StoredResults.of(
            Snippet.check(MIXED.replace("facing S", "facing S, 200 ° shadow " + shadow)));
    String labelsOnly =
        firstFormat(fresh)
            .replaceAll(
                "\\s(partKind|partNumber|dimension|transient|azimuth|counted|shadedSide|band)=\"[^\"]*\"",
                "");
    assertEquals(cases(fresh), cases(open(labelsOnly)));
  }

  @Test
  void inTheFirstFormatAPluginsMethodCountsIfItGoverns() {
    SubjectResult check =
        open(firstFormat(STORED).replace("method=\"2D steady\"", "method=\"acme\""))
            .lastOfCheck("C")
            .orElseThrow();
    assertEquals(
        List.of("acme"),
        check.getCases().stream()
            .filter(CaseResult::isCounted)
            .map(CaseResult::getMethod)
            .distinct()
            .toList());
  }

  @Test
  void theGlassesOfAModuleStoredByRelease01AreKnown() throws IOException {
    byte[] stored = Files.readAllBytes(Path.of("../../compatibility/0.1/stored/language.glaz.xmi"));
    SubjectResult check =
        StoredResults.fromXmi(stored).orElseThrow().lastOfCheck("OnTheWall").orElseThrow();
    assertEquals(
        List.of(ResultPart.FRONT_GLASS, ResultPart.BACK_GLASS),
        check.getPanes().stream().map(ResultPart::of).toList());
    assertTrue(check.getPanes().get(0).getGoverning().isCounted());
  }

  private static String firstFormat(StoredResults results) {
    String xmi = new String(results.toXmi(), StandardCharsets.UTF_8);
    return xmi.substring(0, xmi.lastIndexOf("<!--"))
        .replace("formatVersion=\"2\"", "formatVersion=\"1\"");
  }

  private static StoredResults open(String xmi) {
    String sealed = xmi + "<!-- SHA-256 of all above: " + Inputs.digest(xmi) + " -->\n";
    return StoredResults.fromXmi(sealed.getBytes(StandardCharsets.UTF_8)).orElseThrow();
  }

  /** Every attribute of a check's cases, and of what they hold. */
  private static List<String> cases(StoredResults results) {
    List<String> all = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(results.lastOfCheck("C").orElseThrow().getCases())
        .forEachRemaining(
            one ->
                one.eClass()
                    .getEAllAttributes()
                    .forEach(
                        attribute -> all.add(attribute.getName() + "=" + one.eGet(attribute))));
    return all;
  }

  @Test
  void aMistakeLosesNoResultAndANewResultReplacesTheOld() throws IOException {
    StoredResults slipped = StoredResults.of(Snippet.check(MIXED.replace("EN16612", "EN16621")));
    assertEquals(Optional.empty(), slipped.lastOfCheck("C"));
    StoredResults merged =
        StoredResults.fromXmi(slipped.withMissingChecksOf(STORED).toXmi()).orElseThrow();
    assertFalse(Snippet.subject(preview(MIXED, merged), "C").isPartial());

    StoredResults changed = StoredResults.of(Snippet.check(Snippet.VALID));
    assertArrayEquals(changed.toXmi(), changed.withMissingChecksOf(STORED).toXmi());
    StoredResults both = changed.withAllChecksOf(STORED);
    assertFalse(Snippet.subject(preview(MIXED, both), "C").isPartial());
    assertEquals(
        changed.lastOfCheck("C").orElseThrow().getFingerprint(),
        both.lastOfCheck("C").orElseThrow().getFingerprint());
  }

  @Test
  void aCancelledRunHasHandedOverItsFinishedChecks() throws IOException {
    List<SubjectResult> finished = new ArrayList<>();
    Progress untilTheFirst =
        new Progress() {
          @Override
          public void worked(double cases) {
            // not of interest
          }

          @Override
          public boolean isCancelled() {
            return !finished.isEmpty();
          }
        };
    String text = MIXED + "check Second { window W  site D  method 2D steady }";
    assertThrows(
        CancellationException.class,
        () ->
            Snippet.ANALYSIS.check(
                FILE, file -> text, StoredResults.NONE, untilTheFirst, finished::add));
    assertEquals(List.of("C"), finished.stream().map(SubjectResult::getName).toList());
    assertFalse(Snippet.subject(preview(text, StoredResults.of(finished)), "C").isPartial());
  }

  @Test
  void damageIsNoticed() {
    byte[] whole = STORED.toXmi();
    String text = new String(whole, StandardCharsets.UTF_8);
    assertEquals(Optional.empty(), StoredResults.fromXmi(Arrays.copyOf(whole, whole.length / 2)));
    assertEquals(Optional.empty(), StoredResults.fromXmi(new byte[0]));
    assertEquals(
        Optional.empty(),
        StoredResults.fromXmi(
            text.replaceFirst(" stress=\"", " stress=\"1").getBytes(StandardCharsets.UTF_8)));
  }
}
