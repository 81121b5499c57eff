package org.panetherm.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.StoredResults;
import org.panetherm.dsl.GlazResource;

class HintsTest {
  @Test
  void theStressesOfAnImportedGlazingStandBesideTheChecksWindow() throws IOException {
    String imported = Files.readString(Path.of("../../examples/darmstadt.glaz"));
    String text = "import \"other.glaz\"\ncheck C { window Office site Darmstadt }";
    Analysis analysis = Analysis.create();
    GlazResource file =
        analysis.load(Path.of("main.glaz"), path -> path.endsWith("main.glaz") ? text : imported);
    Hint hint =
        Hints.of(file, analysis.preview(file, StoredResults.NONE), StoredResults.NONE).get(1);
    assertEquals(text.indexOf("Office"), hint.head().offset());
    // Thermobruch report, tables 17-16 and 17-17.
    assertEquals(
        "pane 1: 8.0 MPa · pane 2: 22.0 MPa · pane 3: 12.5 MPa · 1D steady", hint.text().english());
  }
}
