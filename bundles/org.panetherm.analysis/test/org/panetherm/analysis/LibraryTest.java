package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.dsl.library.LibraryFile;

/** The built-in library. */
class LibraryTest {
  static List<LibraryFile> files() {
    return LibraryFile.builtIn();
  }

  @ParameterizedTest
  @MethodSource("files")
  void isValidAndFormatted(LibraryFile file) throws IOException {
    assertEquals(
        List.of(),
        Snippet.check(file.text() + "glazing G { pane 4 mm { material Glass } }").findings());
    assertEquals(file.text(), Snippet.format(file.text()));
  }

  @ParameterizedTest
  @MethodSource("files")
  void namesASourceForEachDefinition(LibraryFile file) {
    long definitions = file.text().lines().filter(line -> line.matches("\\w+ \\S+ \\{.*")).count();
    assertEquals(
        definitions, file.text().lines().filter(line -> line.contains("source \"")).count());
  }

  /** In a narrow gap the gas only conducts. Conductivities at 10 °C: EN 673:2011, table 1. */
  @ParameterizedTest
  @CsvSource({"air, 0.02496", "argon, 0.01684", "krypton, 0.009", "xenon, 0.00529", "SF6, 0.01275"})
  void gasConductsAsInTheStandard(String gas, double conductivity) {
    Outcome outcome =
        Snippet.check("glazing G { pane 4 mm gap 2 mm { " + gas + " 100 % } pane 4 mm }");
    assertEquals(
        conductivity / 0.002,
        Snippet.value(Snippet.subject(outcome, "G").getCases().get(0), "gas_conductance"),
        1e-9);
  }

  @Test
  void defaultsEqualTheLibrarysDefinitions() {
    String named =
        Snippet.with("20 %", "20 % material Glass")
            .replace("90 %", "75 % air 25 %")
            .replace("facing S", "facing S situation cold indoor Office");
    String bare =
        Snippet.with("facing S", "facing S situation cold")
                .replace("90 %", "75 %")
                .replace("WarmEdge", "Bare")
            + "spacer Bare { conductivity 0.28 W/mK }";
    assertEquals(Snippet.figures(Snippet.check(named)), Snippet.figures(Snippet.check(bare)));
  }
}
