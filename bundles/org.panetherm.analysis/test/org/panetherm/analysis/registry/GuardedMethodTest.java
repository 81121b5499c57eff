package org.panetherm.analysis.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.panetherm.analysis.plugin.Extension;
import org.panetherm.analysis.plugin.Origin;
import org.panetherm.climate.ClimateSource;
import org.panetherm.climate.Site;
import org.panetherm.climate.surroundings.SurroundingsModel;
import org.panetherm.stress.NfDtu39;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.StressMethod;

class GuardedMethodTest {
  @Test
  void aPluginSaysWhetherItsMethodSuitsWhatStandsNearTheGlass() {
    assertTrue(asPlugin(OneDimensional.STEADY).suitsNeighbours());
    assertFalse(asPlugin(NfDtu39.STEADY).suitsNeighbours());
  }

  @Test
  void aPluginKeepsItsKeys() {
    var origin = new Origin("example", "1.0", "example.jar", false);
    var site = new Site(50, 9);
    assertEquals(OneDimensional.STEADY.text(), asPlugin(OneDimensional.STEADY).text());
    assertTrue(
        new GuardedSource(new Extension<>("source", "Own", ClimateSource.THERMOBRUCH, origin))
            .assumptionTexts(site)
            .containsAll(ClimateSource.THERMOBRUCH.assumptionTexts(site)));
    assertTrue(
        GuardedSurroundings.of(new Extension<>("model", "Own", SurroundingsModel.NEHRING, origin))
            .assumptionTexts()
            .containsAll(SurroundingsModel.NEHRING.assumptionTexts()));
  }

  private static StressMethod asPlugin(StressMethod method) {
    return GuardedMethod.of(
        new Extension<>(
            "method", "Own", method, new Origin("example", "1.0", "example.jar", false)));
  }
}
