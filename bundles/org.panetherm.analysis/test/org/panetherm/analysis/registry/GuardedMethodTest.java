package org.panetherm.analysis.registry;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.stress.NfDtu39;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;

class GuardedMethodTest {
  @Test
  void aPluginSaysWhetherItsMethodSuitsWhatStandsNearTheGlass() {
    assertTrue(asPlugin(OneDimensional.STEADY).suitsNeighbours());
    assertFalse(asPlugin(NfDtu39.STEADY).suitsNeighbours());
  }

  private static StressMethod asPlugin(StressMethod method) {
    return GuardedMethod.of(
        new Extension<>(
            "method", "Own", method, new Origin("example", "1.0", "example.jar", false)));
  }
}
