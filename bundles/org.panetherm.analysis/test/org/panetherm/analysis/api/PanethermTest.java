package org.panetherm.analysis.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.glazing.OpticalDataText;
import org.panetherm.dsl.syntax.ValueConverters;
import org.panetherm.text.Text;

class PanethermTest {
  private static final Panetherm PANETHERM = Panetherm.create();
  private static final Path DARMSTADT = Path.of("../../examples/darmstadt.glaz");
  private static final GlazingSpec SINGLE = single("G", PaneSpec.monolithicMm(6).absorptance(0.1));

  @TempDir Path folder;

  private static GlazingSpec single(String name, PaneSpec pane) {
    return GlazingSpec.named(name).pane(pane);
  }

  private static CheckSpec check(String name, GlazingSpec glazing) {
    return CheckSpec.named(name, WindowSpec.named(name, glazing).sizeMm(1000, 2000))
        .climate(800, 0);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("Süd 1.glaz"), text);
  }

  @Test
  void givesThePublishedStress() throws CheckException {
    Results results = PANETHERM.check(DARMSTADT);
    CaseResult south =
        results.check("Study").cases().stream()
            .filter(one -> one.facing().equals(Optional.of("S")) && one.situation().equals("cold"))
            .findFirst()
            .orElseThrow();
    // Thermobruch report, table 17-16, south.
    assertEquals(22.0, south.value("pane 2", "edge_stress").orElseThrow().number(), 0.15);
    PaneResult pane = results.check("Study").panes().get(1);
    assertEquals(
        pane.stressMPa(),
        pane.governingCase().value(pane.name(), "edge_stress").orElseThrow().number());
    Assessment assessment = pane.assessment().orElseThrow();
    assertEquals(
        pane.stressMPa() / assessment.designStrengthMPa(), assessment.utilisation(), 1e-12);
    assertThrows(NoSuchElementException.class, () -> results.check("Other"));
    assertThrows(UnsupportedOperationException.class, () -> results.checks().clear());
  }

  @Test
  void anAssemblyGivesTheNumbersOfAFile() throws Exception {
    Results written =
        PANETHERM.check(
            file(
                """
        glazing G {
            pane 6 mm { absorptance 30 %  treatment toughened  enamelled }
            gap 12 mm { argon 30 %  krypton 60 % }
            laminate { ply 4 mm  interlayer 0.76 mm  ply 5 mm  absorptance 5 %  edge polished }
            coating on 2 { corrected emissivity 0.037 }
            coating on 3 { normal emissivity 0.2 }
            spacer Aluminium
        }
        window W { glazing G  size 0.8 m x 1.2 m  frame PVC { absorptance 70 % } }
        site A { latitude 47.8 °  longitude 11.1 °  altitude 900 m }
        climate B { irradiance 850 W/m²  outdoor -10 °C }
        check A {
            window W  site A  facing 200 °  situation cold transition  method 1D transient
            indoor 22 °C  resistance DIN18008 { k_mod 0.7  k_e 0.9 }
        }
        check B {
            window W  climate B  facing S, W  method 1D steady, 2D steady  accuracy draft
            shadow L 300 mm mirrored inverted, diagonal,
                polygon { corner 0 m x 1.2 m  corner 0.8 m x 1.2 m  corner 0 m x 0.5 m }
        }
        """));
    GlazingSpec glazing =
        GlazingSpec.named("G")
            .pane(
                PaneSpec.monolithicMm(6)
                    .absorptance(0.3)
                    .treatment(PaneSpec.Treatment.TOUGHENED)
                    .enamelled())
            .gapMm(12, Map.of("krypton", 0.6, "argon", 0.3))
            .pane(PaneSpec.laminateMm(4, 0.76, 5).absorptance(0.05).edge(PaneSpec.Edge.POLISHED))
            .correctedEmissivity(2, 0.037)
            .normalEmissivity(3, 0.2)
            .spacer("Aluminium");
    WindowSpec window = WindowSpec.named("W", glazing).sizeMm(800, 1200).frame("PVC", 0.7);
    Results built =
        PANETHERM.check(
            Assembly.of(
                CheckSpec.named("A", window)
                    .site(47.8, 11.1, 900)
                    .facingsDegrees(200)
                    .situations("cold transition")
                    .methods("1D transient")
                    .indoorCelsius(22)
                    .resistance("DIN18008", Map.of("k_mod", 0.7, "k_e", 0.9)),
                CheckSpec.named("B", window)
                    .climate(850, -10)
                    .facings("S", "W")
                    .methods("1D steady", "2D steady")
                    .accuracy(CheckSpec.Accuracy.DRAFT)
                    .shadows(
                        ShadowSpec.shapeMm("L", 300).mirrored().inverted(),
                        ShadowSpec.shape("diagonal"),
                        ShadowSpec.polygonMm(0, 1200, 800, 1200, 0, 500))));
    assertEquals(2, built.checks().size());
    assertEquals(written.checks(), built.checks());
    assertEquals(written.uValues(), built.uValues());
  }

  @Test
  void onlyJudgedGlassPasses() throws CheckException {
    CheckSpec holds = check("Holds", SINGLE).resistance("EN16612");
    CheckSpec breaks =
        check("Breaks", single("Dark", PaneSpec.monolithicMm(6).absorptance(0.9)))
            .resistance("EN16612");
    CheckSpec open = check("Open", SINGLE);
    assertEquals(Verdict.PASSED, PANETHERM.check(Assembly.of(holds)).verdict());
    assertEquals(Verdict.FAILED, PANETHERM.check(Assembly.of(holds, breaks, open)).verdict());
    assertEquals(Verdict.NOT_JUDGED, PANETHERM.check(Assembly.of(holds, open)).verdict());
    assertEquals(Verdict.NOT_JUDGED, PANETHERM.check(Assembly.of().with(SINGLE)).verdict());

    Assembly mistaken =
        Assembly.of(
            holds, check("Slip", single("Percent", PaneSpec.monolithicMm(6).absorptance(8))));
    Results partial =
        assertThrows(CheckException.class, () -> PANETHERM.check(mistaken)).partialResults();
    assertEquals(Verdict.NOT_JUDGED, partial.verdict());
    assertEquals(Verdict.PASSED, partial.check("Holds").verdict());
    Finding slip = partial.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
    assertEquals("range", slip.code());
    assertEquals(Optional.empty(), slip.file());
    assertTrue(
        mistaken.text().lines().toList().get(slip.line() - 1).startsWith("8 }", slip.column() - 1));
  }

  @Test
  void anErrorInAFileIsThrownWithItsPlace() throws IOException {
    Path file = file("glazing G {\n  pane 4 m\n}");
    String message = assertThrows(CheckException.class, () -> PANETHERM.check(file)).getMessage();
    assertTrue(message.startsWith(file + ":2:8: error: "), message);
    assertThrows(CheckException.class, () -> PANETHERM.check(folder));
  }

  @Test
  void differentPartsOfOneNameAreRefused() {
    Assembly assembly =
        Assembly.of(
            check("A", SINGLE), check("B", single("G", PaneSpec.monolithicMm(8).absorptance(0.1))));
    assertEquals(
        List.of(),
        assertThrows(CheckException.class, () -> PANETHERM.check(assembly))
            .partialResults()
            .checks());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check", "mm", "Süd 3.OG", "Su\u0308d", "} // /* {", "„x“", "a\\", " 1D "})
  void oddNamesSurvive(String name) throws CheckException {
    Results results =
        PANETHERM.check(
            Assembly.of(check(name, single(name, PaneSpec.monolithicMm(6).absorptance(0.1)))));
    assertEquals(
        PANETHERM.check(Assembly.of(check("C", SINGLE))).check("C").cases().get(0).values(),
        results.check(name).cases().get(0).values());
  }

  @Test
  void numbersReadBackUnchanged() throws CheckException {
    var random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double number = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
      assertEquals(number, ValueConverters.number(Phrase.number(number)));
    }
    CheckSpec check =
        check("C", single("G", PaneSpec.monolithicMm(6).absorptance(1e-4))).climate(1.125, 0);
    assertEquals(
        1.125,
        PANETHERM
            .check(Assembly.of(check))
            .check("C")
            .cases()
            .get(0)
            .value("", "irradiance")
            .orElseThrow()
            .number());
  }

  @Test
  void whatCannotBeSpeltIsRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> GlazingSpec.named("6\" pane"));
    assertThrows(IllegalArgumentException.class, () -> SINGLE.spacer("a\nb"));
    assertThrows(IllegalArgumentException.class, () -> SINGLE.gapMm(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> check("C", SINGLE).methods());
    assertThrows(IllegalArgumentException.class, () -> ShadowSpec.polygonMm(1, 2, 3));
  }

  @Test
  void anImportSuppliesNames() throws Exception {
    Path rules = file("resistance Own { allowable annealed 50 MPa  source \"made up\" }");
    Results results =
        PANETHERM.check(Assembly.of(check("C", SINGLE).resistance("Own")).importing(rules));
    assertEquals(
        50, results.check("C").panes().get(0).assessment().orElseThrow().designStrengthMPa(), 1e-9);
  }

  @Test
  void designValuesFollowTheDeclaredOne() throws Exception {
    List<UValue> values =
        PANETHERM
            .check(
                file(
                    "glazing G { pane 4 mm  design Calm { outside 10 W/(m² K)  inside 8 W/(m² K) } }"))
            .uValues();
    assertEquals(
        List.of(Optional.empty(), Optional.of("Calm")),
        values.stream().map(UValue::design).toList());
    // Three resistances in series.
    assertEquals(1 / (0.1 + 0.004 + 0.125), values.get(1).wattsPerSquareMetreKelvin(), 1e-9);
    assertEquals(4.4, values.get(1).roundedWattsPerSquareMetreKelvin());
  }

  @Test
  void progressRisesToOneAndCanCancel() throws CheckException {
    List<Double> heard = new ArrayList<>();
    PANETHERM.check(DARMSTADT, heard::add);
    assertEquals(heard.stream().sorted().toList(), heard);
    assertTrue(heard.get(0) < 0.5);
    assertEquals(1, heard.get(heard.size() - 1));

    Monitor impatient =
        new Monitor() {
          private boolean started;

          @Override
          public void progressed(double done) {
            started = true;
          }

          @Override
          public boolean isCancelled() {
            return started;
          }
        };
    assertThrows(CancellationException.class, () -> PANETHERM.check(DARMSTADT, impatient));
  }

  @Test
  void aPluginThatCannotBeLoadedStopsTheStart() throws IOException {
    assertThrows(IllegalArgumentException.class, () -> Panetherm.create(folder.resolve("missing")));
    Files.writeString(folder.resolve("broken.jar"), "no jar");
    String message =
        assertThrows(IllegalArgumentException.class, () -> Panetherm.create(folder)).getMessage();
    assertTrue(message.contains("broken.jar"), message);
  }

  @Test
  void sentencesComeInALanguageAndStayEnglishWithoutOne(@TempDir Path folder)
      throws IOException, CheckException {
    String text =
        """
      site D { latitude 49.86 °  longitude 8.68 ° }
      glazing G { pane 6 mm { glass Clear } }
      window W { glazing G  size 1 m x 2 m }
      check C { window W  site D  facing S  situation cold  resistance EN16612 }
      """;
    Results results = PANETHERM.check(Files.writeString(folder.resolve("a.glaz"), text));
    Text thickness =
        Text.spaced(
            OpticalDataText.OTHER_THICKNESS.of(OpticalDataText.PANE.of(1, "'G'"), 4, 6),
            OpticalDataText.CAN_BE_RESCALED);
    String german = thickness.in(Locale.GERMAN);
    assertEquals(thickness.english(), results.findings().get(0).message());
    assertEquals(german, results.findings().get(0).message(Locale.GERMAN));
    CheckResult check = results.check("C");
    assertTrue(check.warnings().contains(thickness.english()));
    assertTrue(check.warnings(Locale.GERMAN).contains(german));
    assertTrue(
        check
            .assumptions(Locale.GERMAN)
            .contains(OpticalDataText.NORMAL_INCIDENCE.of().in(Locale.GERMAN)));
    assertTrue(
        check.reservations().stream().anyMatch(one -> one.reason(Locale.GERMAN).equals(german)));
    check.reservations().forEach(one -> assertNotEquals(one.remedy(), one.remedy(Locale.GERMAN)));
  }
}
