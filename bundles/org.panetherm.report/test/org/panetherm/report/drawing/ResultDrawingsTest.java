package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panetherm.model.Floats;
import org.panetherm.model.results.CaseResult;
import org.panetherm.model.results.Field;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.ResultsFactory;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.Numbers;
import org.panetherm.stress.Measure;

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
    return Drawings.map(pane.getGoverning(), pane.getPart(), quantity, plane, width, height);
  }

  private static PartCase governing(String check) {
    return new PartCase(Scenes.firstPane(check).getGoverning(), Scenes.firstPane(check).getPart());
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
                zone -> MapQuantity.TEMPERATURE.text(governing("Meshed").value(zone).orElseThrow()))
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
            .containsAll(List.of("right edge", "left, shaded")));
  }

  @Test
  void theCompassLeavesOutMethodsThatDoNotCount() {
    SubjectResult subject = Scenes.subject("Meshed");
    PaneResult pane = Scenes.firstPane("Meshed");
    assertTrue(
        new PartCase(subject.getCases().get(0), pane.getPart()).edgeStress()
            > 1.02 * pane.getStress());
    Drawing drawing = Drawings.compass(subject, 380, 260);
    String percent = Numbers.percent(pane.getVerdict());
    assertTrue(Scenes.labels(drawing).containsAll(List.of(percent + " at S", "100 %")));
    assertTrue(Scenes.probes(drawing, 220).get(0).startsWith("S: pane 1 " + percent));
    assertTrue(
        Scenes.words(Drawings.compass(Scenes.subject("Layered"), 380, 260))
            .contains(MapQuantity.STRESS.text(Scenes.firstPane("Layered").getStress()) + " at SE"));
  }

  @ParameterizedTest
  @CsvSource({"380, 260", "380, 800", "560, 340", "1200, 260", "1200, 800"})
  void whatMattersIsWrittenAtEverySize(int width, int height) {
    PaneResult pane = Scenes.firstPane("Quick");
    String stress = MapQuantity.STRESS.text(pane.getStress());
    Drawing day = Drawings.day(pane.getGoverning(), pane.getPart(), width, height);
    assertTrue(
        Scenes.labels(day)
            .containsAll(
                List.of(
                    stress + " at " + Numbers.clock(pane.getTime()),
                    "limit " + MapQuantity.STRESS.text(pane.getVerdict().getDesignStrength()),
                    "sunlit centre")));
    assertTrue(
        Scenes.probes(day, height / 2.0).stream()
            .anyMatch(
                text ->
                    text.startsWith(Numbers.clock(pane.getTime()) + ": edge stress " + stress)));
    assertTrue(
        Scenes.labels(Drawings.compass(Scenes.subject("Quick"), width, height))
            .containsAll(List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW", "100 %")));
    assertTrue(
        Scenes.labels(
                Drawings.section(
                    Scenes.subject("Quick").getElement(), Optional.empty(), width, height))
            .containsAll(List.of("1", "2", "3", "4", "6", "16", "26", "outside", "inside")));
    for (String check : List.of("Meshed", "Layered")) {
      for (Plane plane : Plane.values()) {
        String words = Scenes.words(map(check, MapQuantity.STRESS, plane, width, height));
        assertTrue(
            words.contains(MapQuantity.STRESS.text(Scenes.firstPane(check).getStress()))
                && words.contains("outside"),
            words);
      }
    }
  }

  @Test
  void saysWhatIsMissing() {
    CaseResult steady = Scenes.firstPane("Meshed").getGoverning();
    assertEquals(
        "Add a transient method to see the day.", Scenes.words(Drawings.day(steady, "", 380, 260)));
    assertTrue(
        Scenes.words(map("Quick", MapQuantity.STRESS, Plane.FACE, 380, 260))
            .startsWith("Add a 2D or 3D method"));
    assertTrue(
        Scenes.words(Drawings.compass(Scenes.subject("Double"), 380, 260))
            .startsWith("Select a check"));
    assertTrue(Scenes.words(Drawings.day(steady, "", 200, 100)).startsWith("Enlarge"));
  }
}
