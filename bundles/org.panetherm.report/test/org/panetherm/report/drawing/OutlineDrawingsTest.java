package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.Outcome;
import org.panetherm.dsl.Finding;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.DayFrame;
import org.panetherm.model.results.EdgeProfile;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.internal.NamedPlace;
import org.panetherm.stress.Measure;
import org.panetherm.stress.Progress;

/** Outlines, holes, the stress along the edge and at named places, and the frames of a day. */
class OutlineDrawingsTest {
  private static final String PARTS =
      """
      site Here { latitude 49.86 °  longitude 8.68 ° }
      climate Frost { irradiance 1000 W/m²  outdoor -10 °C }
      glazing Single { pane 6 mm { absorptance 40 % } }
      window Plain { glazing Single  size 600 mm x 500 mm  frame Timber }
      window Gable {
        glazing Single  frame Timber  edge bottom free
        outline polygon { corner 0 m x 0 m  corner 0.8 m x 0 m  corner 0 m x 0.6 m }
      }
      window Round { glazing Single  outline circle 0.6 m  frame Timber }
      module Thin {
        size 1200 mm x 600 mm
        front glass 3 mm
        encapsulant 1 mm
        back glass 3 mm { hole 12 mm at 300 mm x 500 mm }
        thin film { margin 12 mm x 12 mm }
      }
      """;
  private static final Outcome OUTCOME =
      check(
          """
      check Gable {
        window Gable  site Here  facing S  situation cold  method 3D transient  accuracy draft
        shadow vertical 700 mm at 10 h to 100 mm at 12 h
        stress at 0 mm x 300 mm
      }
      check Round { window Round  climate Frost  method 3D steady  accuracy draft }
      check Drilled { module Thin  climate Frost  method 2D steady  accuracy draft }
      check Two {
        window Plain  climate Frost  method 2D steady  accuracy draft
        shadow horizontal 200 mm, vertical 100 mm
        stress at 5 mm x 250 mm  stress at 300 mm x 500 mm
      }
      check One {
        window Plain  climate Frost  method 2D steady  accuracy draft
        shadow vertical 100 mm
        stress at 5 mm x 250 mm  stress at 300 mm x 500 mm
      }
      check Other {
        window Plain  climate Frost  method 2D steady  accuracy draft
        shadow horizontal 200 mm
        stress at 5 mm x 250 mm  stress at 300 mm x 500 mm  stress at 595 mm x 250 mm
      }
      """);

  private static Outcome check(String checks) {
    return Scenes.ANALYSIS.check(Scenes.FILE, path -> PARTS + checks, Progress.NONE);
  }

  private static SubjectResult subject(String name) {
    assertEquals(List.of(), OUTCOME.findings().stream().filter(Finding::isError).toList());
    return OUTCOME.results().getSubjects().stream()
        .filter(one -> one.getName().equals(name) && !one.getPanes().isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static PaneResult last(String name) {
    return subject(name).getPanes().get(subject(name).getPanes().size() - 1);
  }

  private static Drawing map(PaneResult pane, MapQuantity quantity, Plane plane) {
    return Drawings.map(
        pane.getGoverning(), ResultPart.of(pane), quantity, plane, 700, 560, Locale.ENGLISH);
  }

  @ParameterizedTest
  @CsvSource({"Gable, 0.5", "Round, 0.7854"})
  void theMapFillsTheOutlineAndNoMore(String name, double share) {
    Shape.Raster raster =
        Scenes.shapes(map(last(name), MapQuantity.STRESS, Plane.FACE), Shape.Raster.class).get(0);
    // Of the bounding box, to within a pixel along its side.
    assertEquals(
        share,
        IntStream.of(raster.pixels()).filter(pixel -> pixel != 0).count()
            / (double) raster.pixels().length,
        0.003);
  }

  @Test
  void aGablesSectionEndsAtItsSlope() {
    PartCase pane = new PartCase(last("Gable").getGoverning(), ResultPart.pane(1));
    FieldValues face = pane.samples(MapQuantity.TEMPERATURE, Plane.FACE).orElseThrow();
    FieldValues section = pane.samples(MapQuantity.TEMPERATURE, Plane.SECTION).orElseThrow();
    Cut cut = Cut.of(pane, face);
    assertEquals(300, cut.length(), 1e-3);
    assertTrue(Double.isNaN(section.at(5, -10)), "no frame at the free edge");
    assertFalse(Double.isNaN(section.at(295, -10)));
    assertEquals(cut.read(face, 150), section.at(150, 3), 0.5);
    for (MapQuantity quantity : MapQuantity.values()) {
      assertFalse(
          Scenes.shapes(map(last("Gable"), quantity, Plane.SECTION), Shape.Raster.class).isEmpty());
    }
    assertTrue(
        Scenes.words(Drawings.section(subject("Gable"), 900, 500, Locale.ENGLISH))
            .contains("free edge"));
  }

  @Test
  void aHoleThatGovernsIsNamed() {
    PaneResult back = last("Drilled");
    assertTrue(back.getSpot().isOnHole());
    assertFalse(subject("Drilled").getPanes().get(0).getSpot().isOnHole());
    assertTrue(
        Scenes.labels(map(back, MapQuantity.STRESS, Plane.FACE))
            .contains(
                DrawingText.HIGHEST_AT_HOLE
                    .of(
                        MapQuantity.STRESS.text(back.getStress()),
                        FaceMap.place(back.getSpot().getX(), back.getSpot().getY()))
                    .english()));
  }

  @ParameterizedTest
  @CsvSource({"Gable, 2400", "Round, 1885", "Drilled, 3600", "Two, 2200"})
  void theProfileRunsAllRoundAndPeaksAtTheEdgeStress(String name, double length) {
    PaneResult pane = subject(name).getPanes().get(0);
    EdgeProfile edge = pane.getSpot().getEdge();
    assertEquals(length, edge.getLength(), 0.5);
    assertEquals(pane.getStress(), edge.getStress().stream().max().orElseThrow(), 1e-4);
    assertEquals(pane.getStress(), edge.getHighest().stream().max().orElseThrow(), 1e-4);
    for (int i = 1; i < edge.getAlong().size(); i++) {
      double step = edge.getAlong().get(i) - edge.getAlong().get(i - 1);
      assertTrue(step >= 0 && step < 100, "step " + step);
    }
    assertFalse(
        Scenes.probes(
                Drawings.edge(pane.getGoverning(), ResultPart.of(pane), 700, 400, Locale.ENGLISH),
                200)
            .isEmpty());
  }

  @Test
  void aPlaceTakesItsHighestStressUnderAnyShadow() {
    List<NamedPlace> one = NamedPlace.of(subject("One"));
    List<NamedPlace> other = NamedPlace.of(subject("Other"));
    for (int i = 0; i < 2; i++) {
      assertEquals(
          Math.max(one.get(i).stress(), other.get(i).stress()),
          NamedPlace.of(subject("Two")).get(i).stress(),
          0.01);
    }
    assertEquals(Optional.of(0.0), one.get(0).value(Measure.EDGE_X));
    assertEquals(other.get(0).stress(), other.get(2).stress(), 1e-6, "mirror images");
  }

  @ParameterizedTest
  @CsvSource({
    "3D steady, 300, edge-place.place-off-edge",
    "1D steady, 0, edge-place.place-needs-mesh"
  })
  void aPlaceWithoutAnAnswerSaysWhy(String method, int x, String key) {
    Outcome outcome =
        check(
            "check C { window Plain  climate Frost  method %s  stress at %d mm x 250 mm }"
                .formatted(method, x));
    assertTrue(
        outcome.findings().stream().anyMatch(finding -> finding.text().stored().contains(key)),
        outcome.findings().toString());
  }

  @Test
  void theFramesFollowTheShadow() {
    PaneResult pane = last("Gable");
    List<DayFrame> frames = pane.getSpot().getFrames();
    DayFrame eleven =
        frames.stream().filter(frame -> frame.getTime() == 11).findFirst().orElseThrow();
    assertEquals(10.5, frames.get(frames.indexOf(eleven) - 1).getTime());
    // Halfway from 700 mm to 100 mm.
    assertEquals(
        400,
        IntStream.range(0, 4)
            .mapToDouble(i -> eleven.getShade().get(0).get(2 * i))
            .max()
            .orElseThrow(),
        1e-3);
    assertTrue(
        Scenes.words(
                Drawings.frame(
                    pane.getGoverning(),
                    ResultPart.of(pane),
                    MapQuantity.STRESS,
                    frames.indexOf(eleven),
                    700,
                    500,
                    Locale.ENGLISH))
            .contains("11:00"));
    assertEquals(List.of(), last("Round").getSpot().getFrames());
  }
}
