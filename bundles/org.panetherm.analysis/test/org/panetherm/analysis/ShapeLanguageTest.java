package org.panetherm.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panetherm.analysis.glazing.WindowReader;
import org.panetherm.dsl.Finding;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Reservation;
import org.panetherm.stress.NfDtu39;
import org.panetherm.stress.Window;
import org.panetherm.stress.frame.Frame;
import org.panetherm.stress.geometry.Point;
import org.panetherm.stress.near.Region;

/** Outlines, holes, edges, obstacles and moving shadows, as a user writes them. */
class ShapeLanguageTest {
  private static final String FILE =
      """
    site D { latitude 49.86 °  longitude 8.68 ° }
    glazing One { pane 6 mm { absorptance 30 %% } }
    glazing Two {
        pane 6 mm { absorptance 30 %% }
        gap 16 mm
        pane 4 mm { absorptance 5 %% }
        spacer WarmEdge
    }
    window W { glazing One  %s }
    check C { window W  site D  facing S  %s }
    """;
  private static final String SQUARE = "size 0.6 m x 0.6 m  frame Timber ";
  private static final String ELL =
      "outline rectangle 0.6 m x 0.6 m { notch 0.2 m x 0.2 m at 0.4 m x 0.4 m %s }  frame Timber";
  private static final String QUICK = "method 3D steady  accuracy draft  situation cold ";

  @TempDir Path folder;

  private static Outcome check(String window, String check) {
    return Snippet.check(FILE.formatted(window, check));
  }

  private static Window read(String window) {
    return WindowReader.read(
        ((Check) Snippet.subject(check(window, ""), "C").getElement()).getWindow());
  }

  private static double stress(Outcome outcome, int pane) {
    return Snippet.subject(outcome, "C").getPanes().get(pane).getStress();
  }

  /** The areas are closed forms. Flattening an arc loses under 0.01 %. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    circle 1.2 m | 1.2 | 1.2 | 1.130973
    triangle 2 m x 1.5 m { apex 0 m } | 2 | 1.5 | 1.5
    trapezoid 2 m x 1 m { top 1 m } | 2 | 1 | 1.5
    trapezoid 2 m x 1 m { left 0.6 m } | 2 | 1 | 1.6
    arch 1 m x 2 m | 1 | 2 | 1.892699
    arch 2 m x 1 m | 2 | 1 | 1.570796
    arch 1.6 m x 1 m { rise 0.4 m } | 1.6 | 1 | 1.407295
    rectangle 1 m x 2 m { radius 0.2 m } | 1 | 2 | 1.965664
    rectangle 1 m x 2 m { radius 0.5 m } | 1 | 2 | 1.785398
    rectangle 1 m x 1 m { notch 0.4 m x 0.3 m at 0.3 m x 0.7 m { radius 0.1 m } } | 1 | 1 | 0.884292
    arch 1 m x 2 m { notch 0.2 m x 0.2 m at -0.1 m x -0.1 m } | 1 | 2 | 1.882699
    polygon { corner 0 m x 0 m  corner 0 m x 1 m { radius 0.2 m } corner 1 m x 1 m  corner 1 m x 0 m } | 1 | 1 | 0.991416
    polygon { corner 1 m x 1 m  corner 3 m x 1 m  corner 1 m x 2 m  corner 1 m x 1 m } | 2 | 1 | 1
    """)
  void cutsTheGlass(String outline, double width, double height, double area) {
    for (String edges : List.of("", " frame Timber  edge bottom free")) {
      Window window = read("outline " + outline + edges);
      assertEquals(width, window.width(), 1e-9);
      assertEquals(height, window.height(), 1e-9);
      assertEquals(area, window.contour().area(), 1e-4 * area);
    }
  }

  @Test
  void numbersTheSidesAsTheyAreWritten() {
    // Clockwise, so that side 1 is the upright one, which runs down once the outline is turned.
    Window window =
        read(
            "outline polygon { corner 0 m x 0 m  corner 0 m x 1 m  corner 2 m x 0 m } frame Timber  edge 1 free  edge top frame PVC");
    assertEquals(
        List.of("Timber", "PVC", "free"), window.frames().stream().map(Frame::name).toList());
    assertEquals(new Point(0, 1), window.contour().outline().side(2).from());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    size 1 m x 1 m  outline circle 1 m | | cut.size-and-outline | 1 m x 1 m
    outline polygon { corner 0 m x 0 m corner 1 m x 1 m corner 1 m x 0 m corner 0 m x 1 m } | | modelling.polygon-crosses-itself | polygon
    outline polygon { corner 0 m x 0 m corner 1 m x 1 m corner 2 m x 2 m } | | modelling.polygon-without-area | polygon
    outline polygon { } | | modelling.too-few-corners | polygon
    outline polygon { corner 0 m x 0 m corner 1 m x 0 m corner 0 m x 0.01 m } | | cut.box-out-of-range | polygon
    outline rectangle 1 m x 2 m { radius 0.6 m } | | cut.radius-too-large | 0.6 m
    outline arch 1 m x 2 m { rise 0.6 m } | | cut.beyond-box | 0.6 m
    outline trapezoid 1 m x 2 m { } | | cut.trapezoid-unclear | trapezoid 1 m x 2 m
    outline rectangle 1 m x 1 m { notch 0.1 m x 0.1 m at 0.5 m x 0.5 m } | | cut.notch-off-edge | notch
    outline rectangle 1 m x 1 m { notch 0.1 m x 2 m at 0.5 m x 0 m } | | cut.notch-severs | notch
    outline arch 1 m x 1 m { notch 0.1 m x 0.7 m at 0 m x 0 m } | | cut.notch-in-arc | notch
    outline circle 1 m  hole 20 mm at 0.1 m x 0.1 m | | cut.hole-off-glass | hole 20 mm
    size 1 m x 1 m  hole 20 mm at 0.5 m x 0.5 m  hole 22 mm at 0.52 m x 0.5 m | | cut.holes-touch | hole 22 mm
    size 1 m x 1 m  edge top free | | cut.side-not-held | edge top free
    size 1 m x 1 m  frame Timber  edge free | | cut.other-sides-twice | edge free
    size 1 m x 1 m  frame Timber  edge 2 free | | cut.number-without-polygon | 2
    size 1 m x 1 m  frame Timber  edge top, top free | | cut.side-twice | top
    outline triangle 1 m x 2 m  frame Timber  edge top free | | cut.no-side-looks-there | top
    size 1 m x 1 m  balcony { depth 1 m  offset 1 m } | | obstacle.offset-without-width | balcony
    size 1 m x 1 m  horizon { } | | obstacle.horizon-malformed | horizon
    size 1 m x 1 m | shadow horizontal 1 m at 10 h to 0 m at 9 h | moving-band.times-out-of-order | 9 h
    size 1 m x 1 m | shadow horizontal 1 m at 10 h | moving-band.one-stop | horizontal
    size 1 m x 1 m | shadow L 1 m at 10 h to 0 m at 11 h | moving-band.only-bands-move | L
    size 1 m x 1 m | shadow horizontal 0 mm | moving-band.standing-without-depth | 0 mm
    outline circle 1 m  frame Timber | method 2D steady | method-limit.outline | 2D steady
    size 1 m x 1 m  edge free | method 3D steady  model full | method-limit.edges | full
    size 1 m x 1 m  hole 20 mm at 0.5 m x 0.5 m | method NF steady | method-limit.hole | NF
    size 1 m x 1 m | method NF steady  shadow vertical 1 m at 9 h to 0 m at 10 h | method-limit.moving-shadow | NF
    size 1 m x 1 m  frame Timber  hole 9 mm at 0.5 m x 0.5 m  hole 8 mm at 12 mm x 0.5 m | method 3D steady | shape.hole-in-rim | hole 8 mm
    outline rectangle 1 m x 1 m { notch 0.2 m x 0.98 m at 0.4 m x 0 m }  frame Timber | method 3D steady | shape.outline-too-narrow | rectangle
    """)
  void refusesAtTheCause(String window, String check, String key, String place) {
    String text =
        FILE.formatted(window, check == null ? "" : check)
            .replace("NF steady", NfDtu39.STEADY.name());
    List<Finding> errors =
        Snippet.check(text).findings().stream().filter(Finding::isError).toList();
    assertEquals(1, errors.size(), errors.toString());
    Snippet.assertSays(key, errors.get(0).text());
    assertTrue(text.startsWith(place, errors.get(0).offset()), errors.toString());
  }

  @Test
  void aHoleStandsInThePaneOrTheWindowButInNoUnit() {
    String hole = "hole 20 mm at 0.3 m x 0.3 m";
    String inPane = FILE.formatted(SQUARE, "").replaceFirst("30 %", "30 % " + hole);
    var check = (Check) Snippet.subject(Snippet.check(inPane), "C").getElement();
    assertEquals(read(SQUARE + hole), WindowReader.read(check.getWindow()));
    Snippet.assertSays(
        "shape.hole-in-unit",
        Snippet.texts(
            Snippet.check(
                FILE.formatted(SQUARE + hole, "").replace("{ glazing One", "{ glazing Two"))));
  }

  @Test
  void laterKeywordsStayNames() {
    String renamed =
        "gas hole { heat capacity 519 J/(kg K)  at 10 °C { density 1.699 kg/m³  viscosity 2.164e-5 Pa s  conductivity 0.01684 W/(m K) } }\n"
            + Snippet.VALID
                .replace("argon", "hole")
                .replace(" G", " outline")
                .replace(" D", " soft")
                .replace("window W", "window circle");
    assertFalse(Snippet.check(renamed).hasErrors());
  }

  @Test
  void reservesWhatTheMethodCannotTell() {
    assertEquals(List.of(), reservations("outline circle 1 m", ""));
    assertEquals(List.of("hole-ignored"), reservations(SQUARE + "hole 20 mm at 0.3 m x 0.3 m", ""));
    assertEquals(
        List.of("inner-corner-ignored"), reservations(ELL.formatted("{ radius 50 mm }"), ""));
    assertTrue(reservations(ELL.formatted(""), QUICK).contains("inner-corner-sharp"));
    assertFalse(
        reservations(ELL.formatted("{ radius 50 mm }"), QUICK).contains("inner-corner-sharp"));
  }

  private static List<String> reservations(String window, String check) {
    return Snippet.subject(check(window, check + " resistance EN16612"), "C")
        .getReservations()
        .stream()
        .map(Reservation::getCode)
        .toList();
  }

  /** Thermobruch report, eqs. (16-6) to (16-8), by hand. */
  @Test
  void eachGapHasItsSpacer() {
    var outcome =
        Snippet.check(
            """
    spacer A { conductivity 0.2 W/(m K) }
    spacer B { conductivity 0.8 W/(m K) }
    glazing G {
        pane 4 mm { absorptance 0 % }  gap 16 mm
        pane 4 mm { absorptance 0 % }  gap 12 mm { spacer B }
        pane 4 mm { absorptance 0 % }  spacer A
    }
    climate Night { irradiance 0 W/m²  outdoor -10 °C }
    window W { glazing G  size 1 m x 1 m }
    check C { window W  climate Night }
    """);
    double flux = 30 / (1 / 10.5 + 0.016 / 0.2 + 0.012 / 0.8 + 1 / 7.7);
    assertEquals(
        -10 + flux * (1 / 10.5 + 0.016 / 0.2),
        Snippet.figures(outcome).get("C|1D steady||Night|pane 2|zone1_temperature"),
        1e-6);
  }

  @Test
  void whatLiesBesideTheGlassCoversNothing() {
    String gable =
        FILE.formatted(
            "outline triangle 1 m x 1 m { apex 0 m }  heater { flux 300 W/m²  covers %s }", "");
    String corner = gable.replace("%s", "rectangle 0.3 m x 0.3 m at 0.7 m x 0.7 m");
    Snippet.assertSays("stress-error.neighbour-misses-glass", Snippet.texts(Snippet.check(corner)));
    var whole =
        Snippet.check(
            gable.replace(
                "%s", "polygon { corner 0 m x 0 m  corner 1 m x 0 m  corner 0 m x 1 m }"));
    var check = (Check) Snippet.subject(whole, "C").getElement();
    assertEquals(1, Region.of(WindowReader.read(check.getWindow())).size());
  }

  @Test
  void aScheduleSizesANamedShapeAndRefusesToStretchACircle() throws IOException {
    assertEquals(List.of(false, false, true), problems("outline arch 1 m x 1 m { rise 0.4 m }"));
    assertEquals(List.of(false, true, true), problems("outline circle 1 m"));
    assertEquals(
        List.of(false, false, true), problems("size 1 m x 1 m  hole 20 mm at 0.8 m x 0.5 m"));
  }

  private List<Boolean> problems(String window) throws IOException {
    Files.writeString(
        folder.resolve("p.csv"),
        "Position,Width (mm),Height (mm)\nA,1000,1000\nB,2000,1500\nC,600,600\n");
    Path file =
        Files.writeString(
            folder.resolve("main.glaz"), FILE.formatted(window, "schedule \"p.csv\""));
    var outcome = Snippet.ANALYSIS.check(file);
    return outcome
        .results()
        .getSubjects()
        .get(Snippet.subjects(outcome).indexOf("C"))
        .getPositions()
        .stream()
        .map(position -> position.getResult() == null)
        .toList();
  }

  static Stream<String> frames() throws IOException {
    return LibraryFramesTest.frames().stream().map(Frame::name);
  }

  /** The volume is the independent check. The bounds are those that the manual promises. */
  @ParameterizedTest
  @MethodSource("frames")
  void sheetsAgreeWithTheVolume(String frame) {
    assertAgree(FILE.formatted("size 0.5 m x 0.5 m  frame " + frame, QUICK));
  }

  @Test
  void sheetsAgreeWithTheVolumeWhereSealsDiffer() {
    assertAgree(
        "spacer Deep { conductivity 1 W/(m K)  height 12 mm  sealant 6 mm }\n"
            + FILE.formatted("size 0.5 m x 0.5 m  frame Timber", QUICK)
                .replace(
                    "gap 16 mm",
                    "gap 12 mm { spacer Deep }  pane 4 mm { absorptance 15 % }  gap 16 mm"));
  }

  private static void assertAgree(String single) {
    String text = single.replace("{ glazing One", "{ glazing Two");
    Outcome sheets = Snippet.check(text);
    Outcome volume = Snippet.check(text.replace("3D steady", "3D steady  model full"));
    for (int pane = 0; pane < Snippet.subject(volume, "C").getPanes().size(); pane++) {
      double expected = stress(volume, pane);
      assertEquals(expected, stress(sheets, pane), Math.max(0.2, 0.02 * expected));
    }
  }
}
