package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.model.results.Reservation;
import org.panetherm.model.results.SubjectResult;

/** Each reservation arises where docs/reservations.md says so, and its remedy lifts it. */
class ReservationsTest {
  private static final String PARTS =
      """
      site D { latitude 49.86 °  longitude 8.68 ° }
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      glazing G { pane 4 mm { glass Clear  %s }  gap 16 mm { argon 90 %% }
          pane 4 mm { glass LowE  treatment toughened }  spacer WarmEdge }
      glazing Single { pane 4 mm { glass Clear } }
      material Boro { conductivity 1.2 W/(m K)  density 2230 kg/m³  heat capacity 830 J/(kg K)
          elastic modulus 64 GPa  poisson ratio 0.2  expansion 3.3e-6 /K }
      resistance Shared { formula EN16612  k_e 0.9  k_v 0.9 }
      resistance Modest { allowable annealed 20 MPa  allowable toughened 50 MPa  source "made up" }
      resistance Bold { allowable annealed 40 MPa  allowable toughened 50 MPa  source "made up" }
      window W { glazing G  size 1 m x 2 m  %s }
      """;

  private static List<String> codes(List<Reservation> reservations) {
    return reservations.stream().map(Reservation::getCode).distinct().toList();
  }

  private static void assertCodes(String expected, Outcome outcome, String check) {
    assertEquals(
        expected.isEmpty() ? List.of() : List.of(expected.split(" ")),
        codes(Snippet.subject(outcome, check).getReservations()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                   | ""           | site D  resistance EN16612 | ""
          ""                   | frame Timber | site D  facing S  method 1D steady, 1D transient  resistance DIN18008 | ""
          ""                   | ""           | site D  situation cold | ""
          ""                   | frit on 2 { transmittance 60 %  reflectance 20 % } | climate Sun  resistance EN16612 | enamel-on-annealed
          ""                   | frit on 3 { transmittance 60 %  reflectance 20 %  emissivity 0.8 } | climate Sun  resistance EN16612 | ""
          ""                   | tilt 59 ° | climate Sun  resistance EN16612 | ""
          ""                   | frame Timber { absorptance 60 % }  reveal { depth 5 mm } | site D  facing N  method 2D steady  resistance Modest | dark-frame
          ""                   | ""           | site D  situation cold  resistance EN16612 | day-left-out
          ""                   | ""           | site D  situation cold, warm  resistance EN16612 | ""
          ""                   | ""           | site D  situation cold, warm  method 1D transient  resistance EN16612 | day-left-out
          ""                   | ""           | climate Sun  shade share 15 %  resistance EN16612 | ""
          ""                   | ""           | climate Sun  shade share 100 %  resistance EN16612 | shadow-too-bright
          ""                   | ""           | climate Sun  shadow diagonal  resistance EN16612 | shadow-ignored
          ""                   | overhang { depth 1 m } | site D  resistance EN16612 | shadow-ignored
          ""                   | ""           | climate Sun  accuracy fine  resistance EN16612 | input-not-used
          ""                   | ""           | climate Sun  surfaces { inside 0.13 W/(m² K) }  resistance EN16612 | input-in-doubt
          ""                   | ""           | climate Sun  method NF-DTU-39 steady  resistance EN16612 | comparison-method
          ""                   | ""           | climate Sun  resistance Characteristic { f_e 20 MPa  f_b 50 MPa } | no-safety-factor
          ""                   | ""           | climate Sun  resistance EN16612 { gamma_m 1 } | no-safety-factor
          ""                   | ""           | climate Sun  resistance DIN18008 { k_c 1.8 } | no-safety-factor
          ""                   | ""           | climate Sun  resistance Bold | no-safety-factor
          ""                   | ""           | climate Sun  resistance Modest | ""
          ""                   | ""           | climate Sun  resistance EN16612 { k_e 0.8  k_mod 1  k_v 1 } | ""
          treatment toughened  | ""           | climate Sun  resistance EN16612 { k_e 1 } | input-not-used
          treatment toughened  | ""           | climate Sun  resistance Shared | ""
          treatment toughened  | ""           | climate Sun  resistance EN16612 { f_b 150 MPa } | ""
          treatment toughened enamelled | ""  | climate Sun  resistance EN16612 { f_b 120 MPa } | strength-overrides-weaker-glass
          material Boro        | ""           | climate Sun  resistance EN16612 | strength-of-other-glass
          material Boro        | ""           | climate Sun  resistance Bold | ""
          ""                   | blind inside { distance 50 mm  openings 20 mm  transmittance 10 %  reflectance 60 % } | climate Sun  resistance EN16612 | ""
          ""                   | film on 4 { transmittance 60 %  reflectance 20 %  emissivity 0.1 } | climate Sun  resistance EN16612 | low-emissivity-ignored
          ""                   | film on 4 { transmittance 60 %  reflectance 20 %  emissivity 0.1 } | climate Sun  surfaces { inside 4 W/(m² K) }  resistance EN16612 | ""
          ""                   | spandrel { distance 50 mm  reflectance 5 %  insulation 100 mm  conductivity 0.035 W/(m K) } | climate Sun  resistance EN16612 | overheated-glass
          ""                   | leaf inside { glazing Single  distance 30 mm } | climate Sun  resistance EN16612 | leaf-not-checked
          ""                   | frame Timber | climate Sun  method 2D steady  resistance EN16612 | ""
          ""                   | frame Timber | climate Sun  method 2D steady  shadow vertical 400 mm  resistance EN16612 | ""
          ""                   | frame Timber | climate Sun  method 2D steady  shadow horizontal 100 mm  resistance EN16612 | shadow-left-out
          ""                   | frame Timber | climate Sun  method 2D steady  shadow horizontal 1900 mm  resistance EN16612 | shadow-left-out
          ""                   | frame Timber | climate Sun  method 2D steady  shadow none, horizontal  resistance EN16612 | ""
          ""                   | frame Timber  prism { corner 0 m x -1 m  corner 1 m x -1 m  corner 1 m x 0 m  bottom 0 m  top 3 m } | site D  facing S  method 2D steady  resistance Modest | input-not-used
          ""                   | horizon 10 ° | site D  resistance EN16612 | shadow-ignored
          ""                   | building { distance 9 m  height 5 m } | site D  resistance EN16612 | shadow-ignored
          ""                   | ""           | site D  shadow horizontal 900 mm at 10 h to 200 mm at 11 h  resistance EN16612 | shadow-ignored
          ""                   | frame Timber | climate Sun  method 2D steady  shadow horizontal 2100 mm at 10 h to 50 mm at 11 h  resistance EN16612 | ""
          ""                   | frame Timber | climate Sun  method 2D steady  shadow horizontal 100 mm at 10 h to 50 mm at 11 h  resistance EN16612 | shadow-left-out
          """)
  void ofAWindow(String pane, String window, String check, String expected) {
    String text = PARTS.formatted(pane, window) + "check C { window W  " + check + " }";
    assertCodes(expected, Snippet.check(text), "C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          module GlassGlass | ''
          module GlassGlass  operation mpp | open-circuit-left-out
          module GlassGlass  shadow horizontal | shadow-left-out
          module GlassGlassFramed | module-frame-ignored
          module GlassGlass  mounting insulating G | unit-not-checked
          """)
  void ofAModule(String check, String expected) {
    Outcome outcome =
        Snippet.check(
            PARTS.formatted("", "")
                + "check C { %s  climate Sun  accuracy draft  resistance EN16612 }"
                    .formatted(check));
    // The library's modules state no efficiency, which is a doubt of its own at that power point.
    Snippet.subject(outcome, "C")
        .getReservations()
        .removeIf(one -> one.getCode().equals("input-in-doubt"));
    assertCodes(expected, outcome, "C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | '' | low-emissivity-ignored
          1 | surfaces { outside 7 W/(m² K) } | ''
          2 | building stage | ''
          4 | '' | low-emissivity-ignored
          4 | building stage | low-emissivity-ignored
          4 | surfaces { inside 8 W/(m² K) } | low-emissivity-ignored
          4 | surfaces { inside 4.5 W/(m² K) } | ''
          """)
  void ofACoatingOnAnOpenFace(int face, String check, String expected) {
    String text =
        """
        climate Sun { irradiance 800 W/m²  outdoor 0 °C }
        glazing G { pane 4 mm { absorptance 10 %% }  gap 16 mm  pane 4 mm { absorptance 5 %% }
            coating on %d { normal emissivity 0.15 }  spacer WarmEdge }
        window W { glazing G  size 1 m x 2 m }
        check C { window W  climate Sun  %s  resistance EN16612 }
        """;
    assertCodes(expected, Snippet.check(text.formatted(face, check)), "C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          triangle 0.6 m x 1 m | climate Sun  method 3D steady | shadow-too-small
          triangle 0.6 m x 1 m | climate Sun  method 3D steady  shadow horizontal 500 mm | ''
          rectangle 0.6 m x 0.6 m | site D  facing S  situation cold  method 3D steady  shadow horizontal 300 mm at 1 h to 0 mm at 2 h | shadow-left-out
          rectangle 0.6 m x 0.6 m  hole 20 mm at 300 mm x 300 mm | climate Sun  method 3D steady | hole-not-shaded
          rectangle 0.6 m x 0.6 m  hole 20 mm at 300 mm x 300 mm | climate Sun  method 3D steady  shadow horizontal 350 mm | ''
          arch 0.6 m x 1 m | climate Sun  method 3D steady | ''
          rectangle 0.6 m x 1 m | climate Sun  method 3D steady  soft border 200 mm | border-too-soft
          rectangle 0.6 m x 1 m | climate Sun  method 3D steady  soft border 100 mm | ''
          rectangle 0.6 m x 0.6 m | site D  facing S  situation cold  method 3D transient  shadow horizontal 300 mm at 1 h to 0 mm at 2 h | shadow-left-out
          rectangle 0.6 m x 0.6 m | site D  facing S  situation cold  method 3D transient  shadow horizontal 300 mm at 11 h to 0 mm at 12 h | ''
          """)
  void aShadowMustLieWhereAndWhenItMatters(String outline, String check, String expected) {
    String text =
        PARTS.formatted("", "")
            + """
            glazing Grey { pane 6 mm { glass Tinted } }
            window Cut { glazing Grey  outline %s  frame Timber }
            check C { window Cut  %s  accuracy draft  resistance EN16612 }
            """
                .formatted(outline, check);
    Outcome outcome = Snippet.check(text);
    Snippet.subject(outcome, "C")
        .getReservations()
        .removeIf(one -> !one.getCode().matches(".*(shad|border).*"));
    assertCodes(expected, outcome, "C");
  }

  /**
   * The diagonal covers an eighth of the bounding box, but less than a tenth of the round glass.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          triangle 0.8 m x 0.7 m | '' | ''
          circle 0.7 m | '' | ''
          circle 0.7 m | shadow diagonal | shadow-left-out
          """)
  void aShadowIsJudgedOnTheTrueOutline(String outline, String shadow, String expected) {
    String text =
        PARTS.formatted("", "")
            + """
            window Cut { glazing Single  outline %s  frame Timber }
            check C { window Cut  climate Sun  method 3D steady  %s  resistance Modest }
            """
                .formatted(outline, shadow);
    Outcome outcome = Snippet.check(text);
    Snippet.subject(outcome, "C")
        .getReservations()
        .removeIf(one -> !one.getCode().startsWith("shadow"));
    assertCodes(expected, outcome, "C");
  }

  @ParameterizedTest
  @CsvSource({"'', true", "overhang { depth 0.4 m }, false"})
  void aDarkFrameIsNoDoubtWhereAMovingShadowGoverns(String overhang, boolean doubted) {
    String text =
        PARTS.formatted("", "")
            + """
            glazing Grey { pane 4 mm { absorptance 30 %% } }
            window Dark { glazing Grey  size 0.6 m x 0.6 m  frame Timber { absorptance 90 %% }  %s }
            check C { window Dark  site D  facing W  method 3D transient  accuracy draft  resistance Modest }
            """
                .formatted(overhang);
    assertEquals(
        doubted,
        codes(Snippet.subject(Snippet.check(text), "C").getReservations()).contains("dark-frame"));
  }

  /** With the default share, the darker glass fails at 118 %. */
  @ParameterizedTest
  @CsvSource({"30, 49, shade-share-decides", "15, 15, ''"})
  void aBrighterShadowCountsIfThePassMayRestOnIt(int absorptance, int share, String expected) {
    String text =
        """
        site D { latitude 49.86 °  longitude 8.68 ° }
        glazing G { pane 6 mm { absorptance %d %% }  gap 16 mm { argon 90 %% }
            pane 4 mm { absorptance 3 %% }  coating on 2 { normal emissivity 0.02 }  spacer WarmEdge }
        window W { glazing G  size 1 m x 1.4 m  frame Timber }
        check C { window W  site D  facing S  method 2D steady  shade share %d %%  resistance EN16612 }
        """;
    Outcome outcome = Snippet.check(text.formatted(absorptance, share));
    assertFalse(outcome.hasFailedVerdict());
    assertCodes(expected, outcome, "C");
  }

  @Test
  void theOpenFaceOfALeafCountsToo() {
    String text =
        PARTS.formatted("", "leaf outside { glazing Coated  distance 30 mm }")
            + "glazing Coated { pane 4 mm { glass LowE } }"
            + "check C { window W  climate Sun  resistance EN16612 }";
    assertCodes("low-emissivity-ignored leaf-not-checked", Snippet.check(text), "C");
    assertCodes(
        "leaf-not-checked", Snippet.check(text.replace("leaf outside", "leaf inside")), "C");
  }

  @Test
  void aFortnightOfWeatherIsTooShort(@TempDir Path folder) throws IOException {
    Files.copy(Path.of("../../examples/fortnight.csv"), folder.resolve("w.csv"));
    String text =
        PARTS.formatted("", "")
            + "climate Days { weather \"w.csv\"  site D }"
            + "check C { window W  climate Days  facing S  method 1D transient  resistance EN16612 }";
    assertCodes(
        "short-weather",
        Snippet.ANALYSIS.check(Files.writeString(folder.resolve("main.glaz"), text)),
        "C");
  }

  @Test
  void aCheckOfTheOtherLeafLiftsItsReservationAndChangesTheFingerprint() {
    String alone =
        PARTS.formatted("", "leaf inside { glazing Single  distance 30 mm }")
            + "check C { window W  climate Sun  resistance EN16612 }\n";
    Outcome both =
        Snippet.check(
            alone
                + "window V { glazing Single  size 1 m x 2 m  leaf outside { glazing G  distance 30 mm } }"
                + "check Other { window V  climate Sun  resistance EN16612 }");
    assertCodes("", both, "C");
    assertCodes("", both, "Other");
    assertNotEquals(
        Snippet.subject(Snippet.check(alone), "C").getFingerprint(),
        Snippet.subject(both, "C").getFingerprint());
  }

  /** The limit is set between the stress and the stress with its mesh error. */
  @Test
  void aSmallMeshErrorCountsOnlyIfItWouldFailThePane() {
    String text =
        PARTS.formatted("", "frame Timber")
            + "resistance R { allowable annealed 20 MPa  allowable toughened %s MPa  source \"made up\" }"
            + "check C { window W  climate Sun  method 2D steady  resistance R }";
    Outcome ample = Snippet.check(text.replace("%s", "30"));
    assertCodes("", ample, "C");
    var pane = Snippet.subject(ample, "C").getPanes().get(1);
    double narrow = pane.getStress() * (1 + pane.getSpot().getMeshError() / 2);
    assertCodes("mesh-error-decides", Snippet.check(text.replace("%s", "" + narrow)), "C");
  }

  @Test
  void theWindowsOwnGlazingIsNoDoubtForAPositionThatReplacesIt(@TempDir Path folder)
      throws IOException {
    String text =
        """
        site D { latitude 49.86 °  longitude 8.68 ° }
        glazing Thick { pane 8 mm { glass Clear } }
        glazing Thin { pane 4 mm { glass Clear } }
        window W { glazing Thick  size 1 m x 2 m }
        check C { window W  site D  schedule "list.csv"  resistance EN16612 }
        """;
    Files.writeString(folder.resolve("list.csv"), "Position;Glazing\nA;Thin\nB;Thick\n");
    Outcome outcome = Snippet.ANALYSIS.check(Files.writeString(folder.resolve("main.glaz"), text));
    assertEquals(
        List.of(List.of(), List.of("input-in-doubt")),
        Snippet.subject(outcome, "C").getPositions().stream()
            .map(position -> codes(Standing.reservations(position)))
            .toList());
  }

  /** The right results are those that the folder's README gives. */
  @ParameterizedTest
  @CsvSource({
    "incomplete, WarmOnly, day-left-out",
    "incomplete, NoShade, shadow-left-out",
    "incomplete, NoFactor, no-safety-factor",
    "more-detail, Dark, dark-frame mesh-error",
    "shadow-in-1d, Default, ''",
    "shadow-in-1d, Stated, shadow-ignored"
  })
  void ofTheKnownFaults(String name, String check, String expected) throws IOException {
    Path file = Path.of("../../../shared/faults/verdicts", name + ".glaz");
    assumeTrue(Files.exists(file));
    String others = "(?m)^check (?!" + check + " ).*";
    Outcome outcome = Snippet.check(Files.readString(file).replaceAll(others, ""));
    assertCodes(expected, outcome, check);
    SubjectResult result = Snippet.subject(outcome, check);
    assertEquals(
        expected.isEmpty() ? Standing.PASSED : Standing.PASSED_WITH_RESERVATIONS,
        Standing.of(result));
  }
}
