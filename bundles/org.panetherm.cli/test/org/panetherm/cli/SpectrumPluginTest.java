package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin's spectrum reader, for files that hold just one transmittance. */
class SpectrumPluginTest {
  private static PluginJar acme;

  @TempDir Path folder;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    acme =
        PluginJar.compile(
            classes,
            """
        Grey implements SpectrumReader {
          public String name() { return "Grey"; }
          public boolean accepts(String name, String text) { return name.endsWith(".grey"); }
          public @MeasuredGlass read(String text) {
            if (text.isEmpty()) return null;
            var shares = new @Shares(Double.parseDouble(text), 0.05, 0.05);
            var samples = new ArrayList<@Spectrum.Sample>();
            for (int nm = 300; nm <= 2500; nm += 100) samples.add(new @Spectrum.Sample(nm / 1e9, shares));
            return new @MeasuredGlass(new @Spectrum(samples));
          }
        }"""
                .replace("@", "org.panetherm.glazing.optics."),
            """
        Undecided extends Grey {
          public boolean accepts(String name, String text) { throw new IllegalStateException("broken"); }
        }""");
  }

  private Run check(String reader, String file, String content) throws IOException {
    Path plugins =
        acme.pack(folder.resolve("plugins"), "acme", "analysis.spectrumReaders", reader)
            .getParent();
    Files.writeString(folder.resolve(file), content);
    String text =
        "glazing Own { pane 4 mm { spectrum \"" + file + "\" } } glazing Other { pane 4 mm }";
    return Run.of(
        "check",
        "--plugins",
        plugins,
        "--format",
        "csv",
        Files.writeString(folder.resolve("a.glaz"), text));
  }

  @Test
  void readsItsFormatAndIsNamedInTheResult() throws IOException {
    Run run = check("Grey", "a.grey", "0.4");
    assertTrue(run.out().contains("Own,EN 410,,,,solar_transmittance,0.4"), run.toString());
    Path file = folder.resolve("a.glaz");
    assertTrue(
        Run.of("check", "--plugins", folder.resolve("plugins"), "--format", "json", file)
            .out()
            .contains("read as Grey (plugin acme 2.0.0)"));
    assertEquals(2, Run.of("check", file).status());
  }

  @ParameterizedTest
  @CsvSource({
    "Grey, '', returned nothing",
    "Grey, x, NumberFormatException",
    "Grey, 40, between 0 % and 100 %",
    "Undecided, 0.4, broken"
  })
  void aFailureCostsOnlyItsGlazing(String reader, String content, String fault) throws IOException {
    Run run = check(reader, "a.grey", content);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("plugin acme") && run.err().contains(fault), run.err());
    assertTrue(run.out().contains("Other,") && !run.out().contains("Own,"), run.out());
  }

  @Test
  void oneThatCannotDecideIsPassedOver() throws IOException {
    String rows =
        IntStream.rangeClosed(3, 25)
            .mapToObj(i -> i + "00,0.4,0.05,0.05\n")
            .collect(Collectors.joining());
    Run run = check("Undecided", "a.csv", "wavelength,T,Rf,Rb\n" + rows);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains("plugin acme"), run.err());
  }
}
