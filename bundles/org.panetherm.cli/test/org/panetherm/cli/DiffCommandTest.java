package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  @TempDir Path folder;

  @Test
  void endsWithTheStatusOfTheNewState() {
    Run worse = Run.of("diff", Run.PASSING, Run.FAILING);
    assertEquals(1, worse.status(), worse.err());
    assertTrue(worse.out().contains("passed, now FAILS"), worse.out());
    assertEquals(0, Run.of("diff", Run.FAILING, Run.PASSING).status());
    assertEquals(1, Run.of("diff", Run.FAILING, Run.FAILING).status());
  }

  @Test
  void aMistakeOnEitherSideIsBadInput() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.glaz"), "glazing G { pane 4 }");
    Run run = Run.of("diff", broken, Run.PASSING);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("broken.glaz:1:"), run.err());
    assertEquals(2, Run.of("diff", folder.resolve("missing.glaz"), broken).status());
    assertEquals(2, Run.of("diff", broken).status());
  }

  @Test
  void checkLoadsNothingOfGit() throws Exception {
    String file = Run.PASSING.toAbsolutePath().toString();
    Run run = Run.inProcess(folder, "", "-verbose:class", Main.class.getName(), "check", file);
    assertTrue(run.out().contains("org.panetherm.cli.CheckCommand"));
    assertFalse(run.out().contains("org.eclipse.jgit.") || run.out().contains("org.slf4j."));
  }
}
