package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.analysis.StoredResults;
import org.panetherm.analysis.check.CheckPlan;
import org.panetherm.analysis.check.CheckReader;
import org.panetherm.analysis.check.CheckResults;
import org.panetherm.analysis.input.Catalogue;
import org.panetherm.model.Floats;
import org.panetherm.model.ResultPart;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.PaneSide;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.Spot;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Conditions;
import org.panetherm.stress.LoadCase;
import org.panetherm.stress.Measure;
import org.panetherm.stress.MethodResult;
import org.panetherm.stress.OneDimensional;
import org.panetherm.stress.Progress;
import org.panetherm.stress.StressMethod;
import org.panetherm.stress.Window;
import org.panetherm.stress.spatial.FiniteElements;

class ResultDrawingsTest {
  /** Two boxes of 100 mm by 100 mm, with 10 and 30 °C. */
  private static Field twoBoxes() {
    Field field = ResultsFactory.eINSTANCE.createField();
    field.setColumns(Floats.of(0, 100, 200));
    field.setRows(Floats.of(0, 100));
    field.setNumbers(Floats.of(10, 30));
    return field;
  }

  private static Drawing map(
      String check, MapQuantity quantity, Plane plane, int width, int height) {
    PaneResult pane = Scenes.firstPane(check);
    return Drawings.map(
        pane.getGoverning(), ResultPart.of(pane), quantity, plane, width, height, Locale.ENGLISH);
  }

  private static PartCase governing(String check) {
    return new PartCase(
        Scenes.firstPane(check).getGoverning(), ResultPart.of(Scenes.firstPane(check)));
  }

  @Test
  void interpolatesBetweenCentresButNotAcrossZones() {
    var smooth = new FieldValues(twoBoxes(), Optional.empty());
    assertEquals(15, smooth.at(75, 20), 1e-12);
    assertEquals(30, smooth.at(199, 20), 1e-12);
    assertEquals(Double.NaN, smooth.at(201, 20));
    assertEquals(10, new FieldValues(twoBoxes(), Optional.of(twoBoxes())).at(99, 20), 1e-12);
  }

  @Test
  void aPaneIsToScaleAndItsProbeGivesTheZones() {
    Drawing drawing = map("Meshed", MapQuantity.TEMPERATURE, Plane.FACE, 1200, 800);
    Shape.Raster pane = Scenes.shapes(drawing, Shape.Raster.class).get(0);
    assertEquals(1000.0 / 800, (double) pane.width() / pane.height(), 0.005);
    assertEquals(
        Stream.of(
                Measure.ZONE1_TEMPERATURE,
                Measure.ZONE3_TEMPERATURE,
                Measure.ZONE2_TEMPERATURE,
                Measure.ZONE4_TEMPERATURE)
            .map(
                zone ->
                    MapQuantity.TEMPERATURE
                        .text(governing("Meshed").value(zone).orElseThrow())
                        .english())
            .toList(),
        Scenes.probes(drawing, pane.y() + pane.height() / 2.0).stream()
            .map(text -> text.split(" at ")[0])
            .distinct()
            .toList());
    assertTrue(
        drawing.probe().at(pane.x() + 0.1, pane.y() + 0.1).orElseThrow().endsWith("x 0, y 800 mm"));
  }

  @ParameterizedTest
  @EnumSource(MapQuantity.class)
  void theLegendSpansTheFieldAndGrowsLighter(MapQuantity quantity) {
    var values =
        governing("Layered")
            .samples(quantity, Plane.FACE)
            .orElseThrow()
            .values()
            .summaryStatistics();
    assertTrue(
        Scenes.labels(map("Layered", quantity, Plane.FACE, 380, 260))
            .containsAll(
                List.of(
                    Numbers.fixed(values.getMin(), 1),
                    Numbers.fixed(values.getMax(), 1),
                    quantity.measure.unit())));
    // Luma of ITU-R BT.709.
    double[] luma =
        IntStream.rangeClosed(0, 20)
            .map(i -> quantity.pixel(i / 20.0))
            .mapToDouble(
                pixel ->
                    0.2126 * (pixel >> 16 & 255)
                        + 0.7152 * (pixel >> 8 & 255)
                        + 0.0722 * (pixel & 255))
            .toArray();
    assertArrayEquals(Arrays.stream(luma).sorted().toArray(), luma);
  }

  @Test
  void aModulesSectionAgreesWithItsFaceAtTheWorstMoment() {
    PartCase glass = governing("Layered");
    FieldValues face = glass.samples(MapQuantity.TEMPERATURE, Plane.FACE).orElseThrow();
    FieldValues section = glass.samples(MapQuantity.TEMPERATURE, Plane.SECTION).orElseThrow();
    Cut cut = Cut.of(glass, face);
    assertEquals(400, section.end(0), 1e-3);
    assertEquals(9, section.end(1), 1e-3);
    assertTrue(cut.read(face, 250) - cut.read(face, 5) > 10);
    for (double along = 5; along < 400; along += 10) {
      assertEquals(cut.read(face, along), section.at(along, 2), 0.1);
    }
  }

  @Test
  void aWindowsCutStartsInTheSun() {
    PartCase pane = governing("Meshed");
    FieldValues face = pane.samples(MapQuantity.TEMPERATURE, Plane.FACE).orElseThrow();
    FieldValues section = pane.samples(MapQuantity.TEMPERATURE, Plane.SECTION).orElseThrow();
    Cut cut = Cut.of(pane, face);
    assertEquals(cut.read(face, 1), section.at(0, 3), 0.5);
    assertEquals(cut.read(face, 999), section.at(1000, 3), 0.5);
    assertTrue(
        Scenes.labels(map("Meshed", MapQuantity.TEMPERATURE, Plane.SECTION, 380, 260))
            .containsAll(
                List.of(
                    DrawingText.RIGHT_EDGE.of().english(),
                    DrawingText.LEFT_SHADED.of().english())));
  }

  @Test
  void theCompassLeavesOutMethodsThatDoNotCount() {
    SubjectResult subject = Scenes.subject("Meshed");
    PaneResult pane = Scenes.firstPane("Meshed");
    assertTrue(
        new PartCase(subject.getCases().get(0), ResultPart.of(pane)).edgeStress()
            > 1.02 * pane.getStress());
    Drawing drawing = Drawings.compass(subject, 380, 260, Locale.ENGLISH);
    String percent = Numbers.percentText(pane.getVerdict()).english();
    assertTrue(Scenes.labels(drawing).containsAll(List.of(percent + " at S", "100 %")));
    assertTrue(Scenes.probes(drawing, 220).get(0).startsWith("S: pane 1 " + percent));
    assertTrue(
        Scenes.words(Drawings.compass(Scenes.subject("Layered"), 380, 260, Locale.ENGLISH))
            .contains(
                DrawingText.AT_PLACE
                    .of(MapQuantity.STRESS.text(Scenes.firstPane("Layered").getStress()), "SE")
                    .english()));
  }

  @ParameterizedTest
  @CsvSource({"380, 260", "380, 800", "560, 340", "1200, 260", "1200, 800"})
  void whatMattersIsWrittenAtEverySize(int width, int height) {
    PaneResult pane = Scenes.firstPane("Quick");
    String stress = MapQuantity.STRESS.text(pane.getStress()).english();
    Drawing day =
        Drawings.day(pane.getGoverning(), ResultPart.of(pane), width, height, Locale.ENGLISH);
    assertTrue(
        Scenes.labels(day)
            .containsAll(
                List.of(
                    DrawingText.AT_TIME.of(stress, Numbers.clock(pane.getTime())).english(),
                    DrawingText.LIMIT
                        .of(MapQuantity.STRESS.text(pane.getVerdict().getDesignStrength()))
                        .english(),
                    DrawingText.SUNLIT_CENTRE.of().english())));
    assertTrue(
        Scenes.probes(day, height / 2.0).stream()
            .anyMatch(
                text ->
                    text.startsWith(Numbers.clock(pane.getTime()) + ": edge stress " + stress)));
    assertTrue(
        Scenes.labels(Drawings.compass(Scenes.subject("Quick"), width, height, Locale.ENGLISH))
            .containsAll(List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW", "100 %")));
    assertTrue(
        Scenes.labels(Drawings.section(Scenes.subject("Quick"), width, height, Locale.ENGLISH))
            .containsAll(List.of("1", "2", "3", "4", "6", "16", "26", "outside", "inside")));
    for (String check : List.of("Meshed", "Layered")) {
      for (Plane plane : Plane.values()) {
        String words = Scenes.words(map(check, MapQuantity.STRESS, plane, width, height));
        assertTrue(
            words.contains(MapQuantity.STRESS.text(Scenes.firstPane(check).getStress()).english())
                && words.contains("outside"),
            words);
      }
    }
  }

  @Test
  void saysWhatIsMissing() {
    CaseResult steady = Scenes.firstPane("Meshed").getGoverning();
    assertSays(
        DrawingText.ADD_TRANSIENT,
        Drawings.day(steady, ResultPart.WHOLE, 380, 260, Locale.ENGLISH));
    assertSays(DrawingText.ADD_MESHED, map("Quick", MapQuantity.STRESS, Plane.FACE, 380, 260));
    assertSays(
        DrawingText.SELECT_CHECK,
        Drawings.compass(Scenes.subject("Double"), 380, 260, Locale.ENGLISH));
    assertSays(
        DrawingText.TOO_SMALL, Drawings.day(steady, ResultPart.WHOLE, 200, 100, Locale.ENGLISH));
  }

  private static void assertSays(DrawingText sentence, Drawing drawing) {
    assertEquals(sentence.of().english(), Scenes.words(drawing));
  }

  /** A plugin's method is known to nothing but the results. */
  @Test
  void theCompassShowsAPluginsMethodThatDecides() {
    record Plugin(String name, int dimension, boolean isTransient) implements StressMethod {
      @Override
      public MethodResult calculate(
          Window window, Conditions conditions, List<LoadCase> cases, Progress progress) {
        MethodResult found =
            FiniteElements.STEADY_2D.calculate(window, conditions, cases, progress);
        return new MethodResult(this, found.cases(), List.of(), List.of());
      }
    }
    var check = (Check) Scenes.subject("Meshed").getElement();
    CheckPlan plan =
        new CheckReader(check, Catalogue.builtIn())
            .plan()
            .partial(List.of(OneDimensional.STEADY, new Plugin("acme 3D", 3, false)));
    SubjectResult subject =
        new CheckResults(check, plan, Catalogue.builtIn()).of(plan.calculate(Progress.NONE));
    PaneResult pane = subject.getPanes().get(0);
    assertEquals("acme 3D", pane.getGoverning().getMethod());
    List<String> labels = Scenes.labels(Drawings.compass(subject, 700, 420, Locale.ENGLISH));
    assertTrue(
        labels.containsAll(
            List.of(
                Sheet.caption("Meshed", DrawingText.NO_RULE, "acme 3D").english(),
                DrawingText.AT_PLACE.of(MapQuantity.STRESS.text(pane.getStress()), "S").english())),
        labels::toString);
  }

  @ParameterizedTest
  @CsvSource({"Meshed, en", "Meshed, de", "Layered, de"})
  void storedResultsAloneGiveTheSameDrawings(String check, Locale language) {
    SubjectResult fresh = Scenes.subject(check);
    SubjectResult stored =
        StoredResults.fromXmi(StoredResults.of(List.of(fresh)).toXmi())
            .orElseThrow()
            .lastOfCheck(check)
            .orElseThrow();
    assertNull(stored.getElement());
    assertEquals(pictures(fresh, language), pictures(stored, language));
  }

  private static List<String> pictures(SubjectResult subject, Locale language) {
    CaseResult result = subject.getPanes().get(0).getGoverning();
    List<Drawing> all = new ArrayList<>(List.of(Drawings.section(subject, 700, 420, language)));
    for (Plane plane : Plane.values()) {
      all.add(
          Drawings.map(result, ResultPart.WHOLE, MapQuantity.STRESS, plane, 700, 420, language));
    }
    all.forEach(
        one -> assertTrue(Scenes.words(one).contains(DrawingText.OUTSIDE.of().in(language))));
    return all.stream().map(Svg::of).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "vertical 200 mm mirrored, RIGHT, true",
    "horizontal inverted, BOTTOM, true",
    "none, TOP, true",
    "L inverted, BOTTOM, false"
  })
  void aSpotKnowsHowItsShadowLies(String shadow, PaneSide side, boolean band) {
    String text =
        Scenes.TEXT
            .substring(0, Scenes.TEXT.indexOf("module"))
            .replaceFirst("check Quick.*", "")
            .replace("vertical 200 mm", shadow);
    var subjects =
        Scenes.ANALYSIS.check(Scenes.FILE, path -> text, Progress.NONE).results().getSubjects();
    Spot spot = subjects.get(subjects.size() - 1).getPanes().get(0).getSpot();
    assertEquals(List.of(side, band), List.of(spot.getShadedSide(), spot.isBand()));
  }
}
