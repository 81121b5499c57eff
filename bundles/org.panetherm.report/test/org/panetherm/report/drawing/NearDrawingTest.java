package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.geometry.GeometryText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Plane;
import org.panetherm.stress.Progress;

class NearDrawingTest {
  private static final String TEXT =
      """
      window W { glazing G  size 1000 mm x 600 mm  frame Timber  THING }
      glazing G { pane 4 mm { glass Clear }  gap 16 mm  pane 4 mm { glass Clear }  spacer WarmEdge }
      climate Sun { irradiance 800 W/m²  outdoor 0 °C }
      check C { window W  climate Sun  method 3D steady  accuracy draft  shadow vertical 200 mm }
      """;
  private static final String CLOTH = " transmittance 10 % reflectance 30 % ";

  private static Drawing section(String thing, int width, int height) throws IOException {
    var model = Scenes.ANALYSIS.load(Scenes.FILE, path -> TEXT.replace("THING", thing)).model();
    return Drawings.section(
        model.getDefinitions().get(0), ResultPart.WHOLE, width, height, Locale.ENGLISH);
  }

  /** The names of what the probe meets from outside to inside, above the frame. */
  private static List<String> names(Drawing drawing) {
    return Scenes.probes(drawing, 0.3 * drawing.height()).stream()
        .map(text -> text.split(":")[0])
        .toList();
  }

  private static double pixels(Drawing drawing, String name) {
    return names(drawing).stream().filter(name::equals).count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      blind outside { ~ distance 50 mm openings 20 mm } | Blind,Air,Pane 1,Gap 1,Pane 2 | 50 mm, open by 20 mm
      curtain inside { ~ distance 50 mm covers top 200 mm } | Pane 1,Gap 1,Pane 2,Air,Curtain | inside, top 200 mm
      film on 1 { ~ } | Film,Pane 1,Gap 1,Pane 2 | on 1
      frit on 2 { ~ covers right 100 mm } | Pane 1,Frit,Gap 1,Pane 2 | on 2, right 100 mm
      paint on 4 { ~ covers bottom 100 mm } | Pane 1,Gap 1,Pane 2,Paint | on 4, bottom 100 mm
      sticker on 4 { ~ covers rectangle 0.1 m x 0.1 m at 0.2 m x 0.2 m } | Pane 1,Gap 1,Pane 2,Sticker | a patch
      spandrel { reflectance 0.3 distance 40 mm insulation 80 mm conductivity 0.04 W/(m K) } | Pane 1,Gap 1,Pane 2,Air,Spandrel | 40 mm, closed
      furniture { reflectance 0.1 thickness 200 mm conductivity 0.1 W/(m K) } | Pane 1,Gap 1,Pane 2,Furniture | 200 mm, touching
      insulation { reflectance 0.1 thickness 30 mm conductivity 0.04 W/(m K) } | Pane 1,Gap 1,Pane 2,Insulation | 30 mm, touching
      leaf inside { glazing G distance 30 mm covers left 300 mm } | Pane 1,Gap 1,Pane 2,Air,Leaf | 24 mm, left 300 mm
      skin outside { glazing G distance 600 mm } | Skin,Air,Pane 1,Gap 1,Pane 2 | 600 mm, closed
      heater { flux 300 W/m² } | Pane 1,Gap 1,Pane 2,Heater | 300 W/m²
      heater { stream 50 °C } | Pane 1,Gap 1,Pane 2,Air stream | 50 °C
      rack { units 5 distance 10 mm } | Pane 1,Gap 1,Pane 2,Air,Rack | 5 units, 3 shown
      """)
  void eachThingStandsInItsPlaceWithItsLabel(String thing, String order, String label)
      throws IOException {
    Drawing drawing = section(thing.replace("~", CLOTH), 700, 460);
    assertEquals(order, String.join(",", names(drawing).stream().distinct().toList()));
    assertTrue(Scenes.words(drawing).contains(label), Scenes.words(drawing));
    assertEquals(
        thing.contains("covers"),
        Scenes.words(drawing).contains(DrawingText.STRIPED.of().english()));
  }

  @Test
  void aNarrowGapIsToScaleAndAWideOneIsBroken() throws IOException {
    Drawing narrow = section("skin inside { glazing G distance 48 mm }", 1200, 800);
    assertEquals(48.0 / 16, pixels(narrow, "Air") / pixels(narrow, "Gap 1"), 0.1);
    assertFalse(isBroken(narrow));
    Drawing wide = section("skin inside { glazing G distance 1500 mm }", 1200, 800);
    assertTrue(isBroken(wide));
    assertTrue(Scenes.labels(wide).contains("1500"));
    assertTrue(pixels(wide, "Air") < 5 * pixels(wide, "Gap 1"));
    assertEquals(24.0 / 16, pixels(wide, "Skin") / pixels(wide, "Gap 1"), 0.1);
  }

  private static boolean isBroken(Drawing drawing) {
    return Scenes.shapes(drawing, Shape.Line.class).stream().anyMatch(line -> line.width() == 5);
  }

  @Test
  void aMistakeInAThingGivesASentence() throws IOException {
    assertEquals(
        GeometryText.MEND.of("W").english(),
        Scenes.words(section("film on 9 {" + CLOTH + "}", 700, 460)));
  }

  @Test
  void mapsFollowAnExtentThatBreaksTheSymmetryOfTheShadow() {
    String text = TEXT.replace("THING", "paint on 4 {" + CLOTH + "covers bottom 150 mm }");
    CaseResult result =
        Scenes.ANALYSIS
            .check(Scenes.FILE, path -> text, Progress.NONE)
            .results()
            .getSubjects()
            .stream()
            .filter(subject -> subject.getName().equals("C"))
            .findFirst()
            .orElseThrow()
            .getCases()
            .get(0);
    var pane = new PartCase(result, ResultPart.pane(2));
    Cut cut = Cut.of(pane, pane.samples(MapQuantity.TEMPERATURE, Plane.FACE).orElseThrow());
    FieldValues section = pane.samples(MapQuantity.TEMPERATURE, Plane.SECTION).orElseThrow();
    // The method's section reaches as far beyond each end of the glass.
    assertEquals(section.end(0) + section.columns[0], cut.length(), 0.01);
    assertEquals(DrawingText.BOTTOM_EDGE.of(), cut.edge(true));

    Drawing face =
        Drawings.map(
            result,
            ResultPart.pane(2),
            MapQuantity.TEMPERATURE,
            Plane.FACE,
            700,
            460,
            Locale.ENGLISH);
    assertTrue(Scenes.labels(face).contains(DrawingText.COVERED_BY.of("paint").english()));
    double[] outline =
        Scenes.shapes(face, Shape.Line.class).stream()
            .filter(line -> line.colour() == Tints.FILM)
            .findFirst()
            .orElseThrow()
            .points();
    Shape.Raster glass = Scenes.shapes(face, Shape.Raster.class).get(0);
    Range up =
        Range.of(IntStream.range(0, outline.length / 2).mapToDouble(i -> outline[2 * i + 1]));
    assertArrayEquals(
        new double[] {glass.y() + 0.75 * glass.height(), glass.y() + glass.height()},
        new double[] {up.low(), up.high()},
        1.5);
  }
}
