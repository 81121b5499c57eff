package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panetherm.analysis.Snippet.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Inputs that passed, or lost stress, by a millimetre or by one more detail. */
class ShadowAndSlitFaultsTest {
  private static final Path SAMPLES = Path.of("../../../shared/faults/verdicts");

  /** A draft mesh suffices for their verdicts. */
  private static Outcome sample(String name) throws IOException {
    assumeTrue(Files.isDirectory(SAMPLES));
    return Snippet.check(
        Files.readString(SAMPLES.resolve(name + ".glaz"))
            .replace("method 3D steady", "method 3D steady  accuracy draft"));
  }

  private static double stress(Outcome outcome, String check) {
    return Snippet.figures(outcome).entrySet().stream()
        .filter(
            one -> one.getKey().startsWith(check + "|") && one.getKey().endsWith("|edge_stress"))
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElseThrow();
  }

  private static void assertFails(Outcome outcome, String... checks) {
    for (String check : checks) {
      assertTrue(
          Snippet.subject(outcome, check).getPanes().stream()
              .anyMatch(pane -> !pane.getVerdict().isPassed()),
          check);
    }
  }

  @Test
  void aSlenderPaneFailsAtEveryHeight() throws IOException {
    Outcome outcome = sample("slender");
    assertFails(outcome, "H699", "H700", "H700half", "H800", "H1000");
    assertEquals(stress(outcome, "H700half"), stress(outcome, "H700"), 1e-6);
    assertEquals(stress(outcome, "H699"), stress(outcome, "H700"), 0.05);
  }

  @Test
  void aCorniceLowersNoStress() throws IOException {
    Outcome outcome = sample("more-detail");
    assertFails(outcome, "Bare", "Cornice");
    assertTrue(stress(outcome, "Cornice") >= stress(outcome, "Bare"));
  }

  @Test
  void aShallowRevealLowersNoStress() throws IOException {
    Outcome outcome = sample("shallow-reveal");
    assertFails(outcome, "Bare", "Reveal5", "Reveal10");
    assertTrue(
        Math.min(stress(outcome, "Reveal5"), stress(outcome, "Reveal10"))
            >= stress(outcome, "Bare"));
  }

  @Test
  void aSlitIsTheCavityThatCouldHaveBeenDrawn() throws IOException {
    Outcome outcome = sample("slit");
    assertEquals(stress(outcome, "SlitInsideAsCavity"), stress(outcome, "SlitInside"), 1e-6);
    assertEquals(stress(outcome, "Tight"), stress(outcome, "SlitInside"), 0.01);
    assertEquals(stress(outcome, "Tight"), stress(outcome, "SlitOutside"), 0.01);
    assertSays(
        "section-fault.slit; SlitInside; section-fault.region; 0; 15; 26; 26.05",
        Snippet.texts(outcome));
  }
}
