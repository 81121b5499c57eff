package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The printed check of a module. */
class ModuleTextTest {
  @TempDir Path folder;

  @Test
  void namesTheGlassThatFailsAndShowsBothMeshes() throws IOException {
    Run run = check("double-diagonal");
    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().startsWith("Check C: FAILED by DIN18008 at the back glass\n"), run.out());
    assertTrue(run.out().contains("At the shadow's boundary"), run.out());
    assertEquals(
        4,
        run.out()
            .lines()
            .filter(
                line ->
                    line.matches(" +(front|back) glass +(coarse|fine) +\\d+ .* °C .* MPa .* MPa"))
            .count(),
        run.out());
  }

  @Test
  void hasNoBoundaryWithoutAShadow() throws IOException {
    String text = check("none").out();
    assertTrue(text.contains("Mesh study"), text);
    assertFalse(text.contains("boundary"), text);
  }

  private Run check(String shadow) throws IOException {
    String text =
        "climate Noon { irradiance 1000 W/m² outdoor -10 °C }"
            + " check C { module ThinFilmSubstrate climate Noon accuracy draft resistance DIN18008 shadow "
            + shadow
            + " }";
    return Run.of("check", Files.writeString(folder.resolve("module.glaz"), text));
  }
}
