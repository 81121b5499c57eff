package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.Version;

class EngineTest {
  @Test
  void calculatesAndStoresUnderOsgi() {
    var outcome = Analysis.create().check(Path.of("../../examples/darmstadt.glaz"));
    StoredResults read = StoredResults.fromXmi(StoredResults.of(outcome).toXmi()).orElseThrow();
    // Thermobruch report, table 17-16, south.
    assertEquals(22.0, read.lastOfCheck("Study").orElseThrow().getPanes().get(1).getStress(), 0.15);
    assertTrue(Version.number().matches("\\d+\\.\\d+\\.\\d+"), Version.number());
  }
}
