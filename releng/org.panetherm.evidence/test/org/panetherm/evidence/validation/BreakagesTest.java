package org.panetherm.evidence.validation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A breakage that we do not flag must show. The figures here are made up. */
class BreakagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      5; 20; 2; | 5.0 / 10.0, **20.0 / 10.0** | pane 2 | pane 2 | flagged as the worst |
      30; 20; 2; | pane 1, pane 2 | pane 2 | flagged, but not as the worst |
      20; 5; 2; | pane 1 | pane 2 | **missed** |
      5; 5; ''; | none | not named | **missed** |
      """)
  void theOutcomeFollowsTheVerdict(double outer, double inner, String broken, String cells) {
    String table = of(outer, inner).table(List.of("Case,A,A,1D steady," + broken + ",all"));
    assertTrue(table.contains(cells), table);
  }

  @Test
  void aCheckWithoutAVerdictStopsThePage() {
    assertThrows(
        IllegalArgumentException.class, () -> of(5).table(List.of("Case,A,B,1D steady,,all")));
  }

  private static Breakages of(double... stresses) {
    Map<Key, Double> values = new HashMap<>();
    for (int i = 0; i < stresses.length; i++) {
      var key = new Key("A", "verdict", "", "", "pane " + (i + 1), "edge_stress");
      values.put(key, stresses[i]);
      values.put(key.withQuantity("design_strength"), 10.0);
      values.put(key.withQuantity("utilisation"), stresses[i] / 10);
    }
    return new Breakages(new Results(values));
  }
}
