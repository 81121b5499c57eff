package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.input.FaultLocator;
import org.panetherm.dsl.Codes;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.validation.Place;
import org.panetherm.glazing.CalculationException;
import org.panetherm.model.assembly.Definition;
import org.panetherm.text.Text;

/** What a calculation says has its own code, and stands on the property that caused it. */
class CausesTest {
  private static final String FILE =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      climate Days { weather "w.csv"  site D }
      material Boro { conductivity 1.2 W/(m K)  density 2230 kg/m³  heat capacity 830 J/(kg K)
        elastic modulus 64 GPa  poisson ratio 0.2  expansion 3.3e-6 /K }
      resistance Own { allowable toughened 50 MPa  source "made up" }
      glazing G { pane 4 mm { glass Clear } }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      room R { interior 60 m² { layer 10 mm { material Softwood } } }
      frame Deep { rectangle Softwood { u -95 mm to 30 mm  z outer -20 mm to inner 20 mm }
        cavity rectangle { u -5 mm to 30 mm  z outer 0 mm to inner 0 mm } }
      module M { size 600 mm x 400 mm  front glass 4 mm  encapsulant 1 mm  back glass 3 mm
        thin film { margin 1 cm x 1 cm } }
      """;

  @TempDir Path folder;

  private Outcome check(String text) throws IOException {
    Files.copy(Path.of("../../examples/fortnight.csv"), folder.resolve("w.csv"));
    return Snippet.ANALYSIS.check(Files.writeString(folder.resolve("main.glaz"), text));
  }

  /** A caret marks where the finding must start. */
  private void assertFound(String marked, String code, boolean error) throws IOException {
    List<Finding> all = check(marked.replace("^", "")).findings();
    List<Finding> found = all.stream().filter(one -> one.code().equals(code)).toList();
    assertEquals(1, found.size(), all.toString());
    assertEquals(error, found.get(0).isError());
    assertTrue(found.get(0).file().endsWith("main.glaz"));
    assertEquals(
        marked.substring(marked.indexOf('^') + 1),
        marked.replace("^", "").substring(found.get(0).offset()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Clear | Clear ^enamelled | window W climate Sun resistance EN16612 | enamelled-but-annealed
      pane 4 mm { glass Clear } | laminate { ply 4 mm { enamelled treatment toughened } interlayer 1 mm ply 4 mm { ^enamelled } absorptance 9 % } | window W climate Sun | enamelled-but-annealed
      glass 3 mm | glass 3 mm { ^enamelled } | module M climate Sun accuracy draft | enamelled-but-annealed
      '' | '' | window W climate Sun ^resistance Own | limit-missing
      '' | '' | window W climate Sun resistance EN16612 { ^duration 1 h k_mod 0.6 } | k-mod-and-duration
      1 m x 2 m  frame Timber | ^50 mm x 50 mm frame Deep | window W climate Sun method 2D steady | no-free-glass
      room R { | room R { opening 1 m² { u-value 1 W/(m² K) g-value 50 % facing S } ^opening 1 m² { u-value 1 W/(m² K) g-value 50 % facing 100 ° } | window W site D indoor room R | part-without-design-day
      '' | '' | window W climate Sun } simulation S { room R climate Days duration ^30 d | duration-beyond-weather
      """)
  void anErrorStandsOnItsCause(String piece, String changed, String check, String code)
      throws IOException {
    assertFound(FILE.replace(piece, changed) + "check C { " + check + " }", code, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Clear | Clear material ^Boro | window W climate Sun resistance EN16612 | not-soda-lime
      Clear } | Clear } coating on 1 { normal emissivity 0.8 } ^coating on 2 { normal emissivity 0.2 } | window W climate Sun | room-side-coating
      '' | '' | window W climate Sun resistance EN16612 { ^f_b 120 MPa k_mod 0.6 } | factor-without-effect
      '' | '' | window W climate Sun method ^NF-DTU-39 steady resistance EN16612 | comparison-method
      '' | '' | window W climate Sun method 2D steady accuracy draft shadow ^diagonal, horizontal | sharp-tip
      Timber | Timber { absorptance ^90 % } | window W climate Sun method 2D steady accuracy draft | dark-frame
      '' | '' | module M climate Sun accuracy draft operation ^mpp | open-circuit-left-out
      '' | '' | module ^GlassGlassFramed climate Sun accuracy draft | frame-left-out
      interior 60 m² { | exterior 60 m² { absorptance 0 % | window W climate Sun } simulation S { room ^R climate Days | one-capacity
      """)
  void aWarningStandsOnItsCause(String piece, String changed, String check, String code)
      throws IOException {
    assertFound(FILE.replace(piece, changed) + "check C { " + check + " }", code, false);
  }

  @Test
  void aCauseInAnImportStandsOnTheLineThatBringsItIn() throws IOException {
    Files.writeString(
        folder.resolve("a.glaz"), "glazing E { pane 4 mm { glass Clear  enamelled } }");
    assertFound(
        "import \"a.glaz\"\n"
            + FILE.replace("glazing G  size", "glazing ^E  size")
            + "check C { window W  climate Sun }",
        "enamelled-but-annealed",
        true);
  }

  @Test
  void aPlainSentenceStandsOnTheHeadAsACalculation() throws IOException {
    Path file = Files.writeString(folder.resolve("main.glaz"), "glazing G { pane 4 mm }");
    Definition subject =
        Snippet.ANALYSIS.load(file, TextReader.DISK).model().getDefinitions().get(0);
    assertEquals(
        Place.of(subject).finding(Finding.Severity.ERROR, Codes.CALCULATION, Text.of("No.")),
        new FaultLocator(subject, Snippet.ANALYSIS.catalogue())
            .error(new CalculationException("No.")));
  }
}
