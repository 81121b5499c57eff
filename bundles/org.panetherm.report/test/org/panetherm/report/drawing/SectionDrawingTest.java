package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panetherm.analysis.geometry.GeometryText;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Geometry;

class SectionDrawingTest {
  private static Drawing draw(String text, int definition) throws IOException {
    return Drawings.section(
        Scenes.ANALYSIS.load(Scenes.FILE, path -> text).model().getDefinitions().get(definition),
        ResultPart.WHOLE,
        1200,
        800,
        Locale.ENGLISH);
  }

  @Test
  void layersAndScaleBarShareOneScale() throws IOException {
    Drawing drawing = draw(Scenes.TEXT, 1);
    List<String> probes = Scenes.probes(drawing, 300);
    ToDoubleFunction<String> pixels =
        name -> probes.stream().filter(text -> text.startsWith(name)).count();
    double scale = pixels.applyAsDouble("Pane 1: 6 mm") / 6;
    assertTrue(scale > 5);
    assertEquals(16, pixels.applyAsDouble("Gap 1") / scale, 0.3);
    assertEquals(4, pixels.applyAsDouble("Pane 2") / scale, 0.2);
    assertEquals(
        List.of("Pane 1", "Gap 1", "Coating on 3", "Pane 2"),
        probes.stream().map(text -> text.split(":")[0]).distinct().toList());
    double[] bar =
        Scenes.shapes(drawing, Shape.Line.class).stream()
            .filter(line -> line.width() == 1.5)
            .findFirst()
            .orElseThrow()
            .points();
    assertTrue(Scenes.labels(drawing).contains(Math.round((bar[4] - bar[0]) / scale) + " mm"));
  }

  @Test
  void aCheckWithAPluginsMethodIsDrawn() throws IOException {
    String text =
        """
      check C { window W  site S  method acme steady }
      window W { glazing G  size 1 m x 1 m }
      glazing G { pane 6 mm { absorptance 10 % } }
      site S { latitude 50 °  longitude 8 ° }
      """;
    assertTrue(Scenes.labels(draw(text, 0)).contains("Window W"), Scenes.words(draw(text, 0)));
  }

  @Test
  void onlyTheHighlightedPaneIsOutlined() {
    Geometry glazing = Scenes.subject("Double").getGeometry();
    Drawing drawing = Drawings.section(glazing, ResultPart.pane(2), 700, 460, Locale.ENGLISH);
    List<Shape.Line> marks =
        Scenes.shapes(drawing, Shape.Line.class).stream()
            .filter(line -> line.width() == 2 && line.dash() == 0)
            .toList();
    assertEquals(2, marks.size(), "the pane and its swatch");
    double[] corners = marks.get(0).points();
    assertEquals(
        Optional.of("Pane 2: 4 mm annealed"),
        drawing.probe().at((corners[0] + corners[4]) / 2, (corners[1] + corners[5]) / 2));
  }

  @ParameterizedTest
  @CsvSource({
    "pane 6 mm, pane -6 mm",
    "pane 6 mm, pane 6 kg",
    "gap 16 mm { argon 90 % }, ''",
    "frame Timber, frame Unknown",
    "glazing Double  size, size",
    "coating on 3, coating on"
  })
  void aMistakeGivesASentence(String right, String wrong) throws IOException {
    assertEquals(
        GeometryText.MEND.of("Office").english(),
        Scenes.words(draw(Scenes.TEXT.replace(right, wrong), 2)));
  }

  @Test
  void aSiteHasNoSection() throws IOException {
    assertEquals(GeometryText.NO_SECTION.of().english(), Scenes.words(draw(Scenes.TEXT, 0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Timber",
        "PVC",
        "Aluminium",
        "AluminiumThermalBreak",
        "CurtainWall",
        "StructuralSealant"
      })
  void drawsEveryFrameOfTheLibrary(String frame) throws IOException {
    assertTrue(
        Scenes.labels(draw(Scenes.TEXT.replace("Timber", frame), 2))
            .containsAll(List.of("Frame", "Spacer", "Sealant", "outside", "inside", "26")));
  }
}
