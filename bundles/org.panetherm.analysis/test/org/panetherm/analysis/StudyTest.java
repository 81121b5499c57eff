package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.study.VariationText;
import org.panetherm.dsl.Finding;
import org.panetherm.dsl.TextReader;
import org.panetherm.dsl.validation.QuantityText;
import org.panetherm.model.ResultText;
import org.panetherm.model.results.StudyResult;
import org.panetherm.model.results.Variant;
import org.panetherm.stress.Progress;
import org.panetherm.text.Message;
import org.panetherm.text.Series;
import org.panetherm.text.Text;

/** A variant is right if it equals the check of a file that is written that way. */
class StudyTest {
  private static final Path FOLDER = Path.of("project").toAbsolutePath();

  private static final String BASE =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      material Float { conductivity 1 W/(m K)  density 2500 kg/m³  heat capacity 720 J/(kg K)
        elastic modulus 70 GPa  poisson ratio 0.2  expansion 9e-6 /K }
      spacer Metal { conductivity 5 W/(m K) }
      glazing G {
        laminate { ply 4 mm  interlayer 0.76 mm  ply 4 mm  absorptance 20 % }
        gap 16 mm { argon 90 % }
        pane 6 mm { absorptance 5 %  material Float }
        gap 12 mm
        pane 5 mm { absorptance 4 %  material Float }
        coating on 3 { normal emissivity 0.03 }
        spacer WarmEdge
      }
      glazing Single { pane 8 mm { absorptance 30 % } }
      window W { glazing G  size 1 m x 2 m  frame Timber }
      check C { window W  site D  facing S  resistance EN16612 }
      """;

  private static final String MODULE =
      """
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      module M { size 600 mm x 500 mm  front glass 4 mm  encapsulant 1 mm  back glass 3 mm
        cells 3 x 2 { size 156 mm x 156 mm  margin 20 mm x 30 mm } }
      check C { module M  climate Sun  facing S  method 2D steady  accuracy draft  resistance EN16612 }
      """;

  static Studied run(Map<String, String> files) {
    return new Studies(Snippet.ANALYSIS)
        .run(
            FOLDER.resolve("main.glaz"),
            file -> files.get(FOLDER.relativize(file).toString().replace('\\', '/')),
            Progress.NONE);
  }

  static Studied run(String file, String lines) {
    return run(Map.of("main.glaz", file + "study S { check C\n" + lines + " }"));
  }

  static StudyResult sound(Studied studied) {
    assertFalse(studied.hasErrors(), studied.findings().toString());
    return studied.studies().get(0);
  }

  private static List<Double> figures(Variant variant) {
    return variant.getPanes().stream()
        .flatMap(pane -> Stream.of(pane.getStress(), pane.getVerdict().getUtilisation()))
        .toList();
  }

  private static List<Double> figures(String file) {
    return Snippet.subject(Snippet.check(file), "C").getPanes().stream()
        .flatMap(pane -> Stream.of(pane.getStress(), pane.getVerdict().getUtilisation()))
        .toList();
  }

  private static void assertAsWritten(String file, String line, String piece, String written) {
    List<Double> expected = figures(file.replace(piece, written));
    assertNotEquals(figures(file), expected, "the change must matter");
    assertEquals(expected, figures(sound(run(file, "vary " + line)).getVariants().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pane 1 absorptance over 35 %              | absorptance 20 % | absorptance 35 %
          window glazing pane 2 absorptance over 0.3 | absorptance 5 % | absorptance 30 %
          pane 2 treatment over toughened           | absorptance 5 %  | absorptance 5 % treatment toughened
          pane 2 enamelled over yes vary pane 2 treatment over toughened | absorptance 5 % | absorptance 5 % enamelled treatment toughened
          each pane edge over polished              | absorptance      | edge polished absorptance
          gap 2 width over 6 mm                     | gap 12 mm        | gap 6 mm
          gap 1 over 8 mm                           | gap 16 mm        | gap 8 mm
          gap 1 argon over 50 %                     | argon 90 %       | argon 50 %
          gap 2 krypton over 90 %                   | gap 12 mm        | gap 12 mm { krypton 90 % }
          coating on 3 normal emissivity over 0.2   | emissivity 0.03  | emissivity 0.2
          coating on 5 normal emissivity over 0.03  | spacer WarmEdge  | spacer WarmEdge coating on 5 { normal emissivity 0.03 }
          coating position over 4                   | coating on 3     | coating on 4
          coating on 3 over no                      | coating on 3 { normal emissivity 0.03 } | ''
          spacer over Metal                         | spacer WarmEdge  | spacer Metal
          glazing over Single                       | W { glazing G    | W { glazing Single
          latitude over 53 °                        | 49.86            | 53
          facing over N                             | facing S         | facing N
          method over 1D transient                  | facing S         | facing S method 1D transient
          indoor over 30 °C                         | facing S         | facing S indoor 30 °C
          surfaces outside over 25 W/(m² K)         | facing S         | facing S surfaces { outside 25 W/(m² K) }
          building stage over yes                   | facing S         | facing S building stage
          resistance k_mod over 0.6                 | EN16612          | EN16612 { k_mod 0.6 }
          pane 1 absorptance over 50 % vary glazing over Single | W { glazing G | X { glazing G size 1 m x 1 m } glazing H { pane 8 mm { absorptance 50 % } } window W { glazing H
          """)
  void aVariantEqualsTheWrittenFile(String line, String piece, String written) {
    assertAsWritten(BASE, line, piece, written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          front glass thickness over 6 mm     | front glass 4 mm | front glass 6 mm
          back glass treatment over toughened | back glass 3 mm  | back glass 3 mm { treatment toughened }
          cells columns over 2                | cells 3          | cells 2
          cells margin width over 40 mm       | margin 20 mm     | margin 40 mm
          size over 700 mm x 400 mm           | 600 mm x 500 mm  | 700 mm x 400 mm
          shade share over 30 %               | facing S         | facing S shade share 30 %
          irradiance over 500 W/m²            | 800              | 500
          """)
  void soDoesThatOfAModule(String line, String piece, String written) {
    assertAsWritten(MODULE, line, piece, written);
  }

  @Test
  void soDoThoseOfThingsNearTheGlass() {
    String blind = "blind inside { distance 50 mm  transmittance 10 %  reflectance 40 % }";
    String file =
        BASE.replace("W { glazing G", "W { " + blind + " glazing Single")
            .replace("absorptance 30 %", "solar { transmittance 70 %  reflectance 8 % }");
    assertAsWritten(file, "blind inside reflectance over 70 %", "40 %", "70 %");
    assertAsWritten(file, "blind side over outside", "inside", "outside");
    assertAsWritten(file, "blind over no  vary blind distance over 80 mm", blind, "");
    assertAsWritten(file, "pane solar transmittance over 50 %", "70 %", "50 %");
  }

  @Test
  void aQuotedNameCanBeAnInput() {
    String file =
        BASE.replace("argon 90", "\"my gas\" 90")
            + "gas \"my gas\" { heat capacity 245 J/(kg K)  at 10 °C { density 3.56 kg/m³  viscosity 2.4e-5 Pa s  conductivity 0.009 W/(m K) } }\n";
    assertAsWritten(file, "gap 1 \"my gas\" over 50 %", "90 %", "50 %");
    assertAsWritten(
        file, "gap 2 \"my gas\" over 50 %", "gap 12 mm", "gap 12 mm { \"my gas\" 50 % }");
  }

  @Test
  void aDataFileIsFoundFromTheFileThatNamesIt(@TempDir Path folder) throws IOException {
    Path sub = Files.createDirectory(folder.resolve("sub"));
    Files.copy(Path.of("../../examples/made-up-green.csv"), sub.resolve("green.csv"));
    Path base =
        Files.writeString(
            sub.resolve("base.glaz"),
            BASE.replace("W { glazing G", "W { glazing Single")
                .replace("absorptance 30 %", "spectrum \"green.csv\""));
    Path main =
        Files.writeString(
            folder.resolve("main.glaz"),
            "import \"sub/base.glaz\" study S { check C  vary facing over S }");
    Studied studied = new Studies(Snippet.ANALYSIS).run(main, TextReader.DISK, Progress.NONE);
    assertEquals(
        Snippet.subject(Snippet.ANALYSIS.check(base), "C").getPanes().get(0).getStress(),
        sound(studied).getVariants().get(0).getPanes().get(0).getStress());
    assertTrue(studied.inputs().contains(sub.resolve("green.csv")));
  }

  @Test
  void aSharedOrBuiltInDefinitionChangesOnlyAtTheNamedPlace() {
    // Stress is proportional to the expansion, which the temperatures do not depend on.
    List<Double> before = figures(BASE);
    List<Double> after =
        figures(
            sound(run(BASE, "vary pane 2 material expansion over 18e-6 /K")).getVariants().get(0));
    assertEquals(2 * before.get(2), after.get(2), 1e-9);
    assertEquals(before.get(4), after.get(4));
    String single = BASE.replace("W { glazing G", "W { glazing Single");
    assertEquals(
        2 * figures(single).get(0),
        figures(
                sound(run(single, "vary pane material expansion over 18e-6 /K"))
                    .getVariants()
                    .get(0))
            .get(0),
        1e-9);
    String own = BASE.replace("WarmEdge", "Metal");
    assertEquals(
        figures(own),
        figures(sound(run(BASE, "vary spacer conductivity over 5 W/(m K)")).getVariants().get(0)));
  }

  @Test
  void aValueMeansWhatItMeansInTheStudysFileAndTheCheckKeepsItsOwnNames() {
    String main =
        """
        import "sub/base.glaz"
        spacer Metal { conductivity 2 W/(m K) }
        spacer WarmEdge { conductivity 1 W/(m K) }
        glazing G { pane 3 mm { absorptance 1 % } }
        study S { check C  vary spacer over Metal }
        study T { check C  vary facing over S }
        """;
    Studied studied = run(Map.of("main.glaz", main, "sub/base.glaz", BASE));
    assertEquals(
        figures(BASE.replace("5 W/(m K)", "2 W/(m K)").replace("WarmEdge", "Metal")),
        figures(sound(studied).getVariants().get(0)));
    assertEquals(figures(BASE), figures(studied.studies().get(1).getVariants().get(0)));
  }

  @Test
  void aFaultyDefinitionIsNotReplacedByTheLibrarysOfThatName() {
    String file =
        BASE.replace("spacer WarmEdge", "spacer Metal") + "spacer WarmEdge { conductivity 1 mm }\n";
    List<Variant> variants =
        run(file, "vary spacer over WarmEdge, Metal").studies().get(0).getVariants();
    assertEquals(
        List.of(VariationText.FAULTY_DEFINITION.of("spacer", "'WarmEdge'")),
        ResultText.VARIANT_ERRORS.allOf(variants.get(0)));
    assertEquals(3, variants.get(1).getPanes().size());
  }

  @Test
  void aBadVariantDoesNotHideTheOthers() {
    Studied studied =
        run(BASE, "vary pane 2 absorptance over 120 %, 10 %  vary pane 2 edge over cutt, cut");
    assertEquals(
        List.of(0, 0, 0, 3),
        studied.studies().get(0).getVariants().stream().map(one -> one.getPanes().size()).toList());
    assertTrue(
        studied.findings().stream()
            .anyMatch(
                one ->
                    one.isError()
                        && one.text()
                            .find(VariationText.IN_ONE)
                            .filter(
                                in ->
                                    in.arguments()
                                        .get(0)
                                        .english()
                                        .equals("pane 2 absorptance 120 %, pane 2 edge cut"))
                            .flatMap(in -> in.find(QuantityText.OUT_OF_RANGE))
                            .filter(
                                range -> range.arguments().get(0).english().equals("absorptance"))
                            .isPresent()),
        studied.findings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gap 1 from 6 mm to 1.3 cm step 3 mm      | 6 mm;9 mm;12 mm;13 mm
          indoor from 10 °C to 30 °C step 10 K     | 10 °C;20 °C;30 °C
          indoor from 50 °F to 20 °C step 5 K      | 50 °F;59 °F;68 °F
          shade share from 0.1 to 0.3 step 10 %    | 0.1;0.2;0.3
          size width from 1 m to 1.25 m step 125 mm | 1 m;1.1250 m;1.25 m
          """)
  void aRangeHasItsEndsAndTheUnitOfItsStart(String line, String values) {
    assertEquals(
        values, String.join(";", sound(run(BASE, "vary " + line)).getInputs().get(0).getValues()));
  }

  @Test
  void saysWhenTheMethodDoesNotSeeAnInput() {
    assertEquals(
        List.of(VariationText.IDLE_INPUT.of("'size width'")),
        ResultText.STUDY_NOTES.allOf(sound(run(BASE, "vary size width over 1 m, 2 m"))));
    assertEquals(List.of(), sound(run(BASE, "vary facing over N, S")).getNotes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          vary pane 1 absorbtance over 1 %                  | variation.unknown-input-of | 'pane 1';'absorbtance';'absorptance'
          vary lattitude over 50 °                          | variation.unknown-input | 'lattitude';'latitude'
          vary pane absorptance over 1 %                    | variation.name-by-number | 'pane';3
          vary pane 4 absorptance over 1 %                  | variation.no-such-number | pane;4;glazing;3
          vary curtain distance over 1 m                    | variation.nothing-to-vary | window;'curtain'
          vary gap 1 6 mm, 9 mm                             | syntax.write-over-or-from |
          vary facing over S, S                             | variation.value-twice |
          vary gap 1 over 9 mm vary gap 1 width over 8 mm   | variation.varied-twice |
          vary each pane edge over cut vary pane 2 edge over ground | variation.varied-twice |
          vary gap 1 from 9 mm to 6 mm step 1 mm            | variation.range-downward |
          vary gap 1 from 6 mm to 9 mm step 0 mm            | variation.step-out-of-range |
          vary gap 1 from 6 mm to 9 mm step 1               | variation.units-differ |
          vary size width from 1.200 m to 9 m step 1 m      | variation.ambiguous-point |
          vary gap 1 from 6 mm to 1e300 mm step 1e-300 mm   | variation.range-too-long | 1000
          vary gap 1 from 1 mm to 40 mm step 1 mm vary gap 2 from 1 mm to 26 mm step 1 mm | variation.too-many-variants | 1040;1000
          vary facing over S, N find threshold              | variation.threshold-without-range |
          vary facing over S, N fit regression              | variation.regression-without-quantity |
          source "nothing"                                  | definition.property-missing | S;input to vary
          """)
  void checkRefusesAFaultyStudyAndStillGivesTheCheck(String lines, String key, String arguments) {
    Outcome outcome = Snippet.check(BASE + "study S { check C " + lines + " }");
    List<Finding> errors = outcome.findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());

    // A syntax error comes after what was found.
    Text text = errors.get(0).text();
    var message =
        (Message)
            (text instanceof Series series ? series.items().get(series.items().size() - 1) : text);
    assertEquals(key, message.key());
    String[] expected = arguments == null ? new String[0] : arguments.split(";");
    for (int i = 0; i < expected.length; i++) {
      assertTrue(message.arguments().get(i).english().contains(expected[i]), errors.toString());
    }
    assertTrue(Snippet.subjects(outcome).contains("C"));
    assertEquals(List.of(), run(BASE, lines).studies());
  }
}
