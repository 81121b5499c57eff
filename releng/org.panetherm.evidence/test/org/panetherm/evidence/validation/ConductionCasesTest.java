package org.panetherm.evidence.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The page only shows a miss. For the solver's benchmarks, a miss must also fail the build. */
class ConductionCasesTest {
  private static final Path CASES = Path.of("../../../shared/reference/fem");

  @Test
  void theSolverMeetsIso10211AndNafems() throws IOException {
    assumeTrue(Files.isDirectory(CASES), "the reference cases are absent");
    Section section =
        Section.read(Path.of("validation/conduction"), ConductionCases.results(CASES));
    List<Comparison> all =
        section.tables().stream()
            .flatMap(table -> table.compare(section.results()).stream())
            .toList();
    assertEquals(47, all.size());
    assertEquals(
        List.of(),
        all.stream()
            .filter(Comparison::isMiss)
            .map(miss -> miss.figure().place() + ": " + miss.cell())
            .toList());
  }
}
