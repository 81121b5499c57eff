package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.dsl.TextReader;
import org.panetherm.model.assembly.Glazing;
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
