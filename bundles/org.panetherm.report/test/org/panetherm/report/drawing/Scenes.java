package org.panetherm.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panetherm.analysis.Analysis;
import org.panetherm.analysis.Outcome;
import org.panetherm.dsl.Finding;
import org.panetherm.model.results.PaneResult;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.stress.Progress;

/** A window and a module with their results, and ways to read a drawing. */
final class Scenes {
  static final String TEXT =
      """
      site Darmstadt { latitude 49.86 °  longitude 8.68 ° }
      glazing Double {
          pane 6 mm { absorptance 30 % }
          gap 16 mm { argon 90 % }
          pane 4 mm { absorptance 10 % }
          coating on 3 { normal emissivity 0.03 }
          spacer WarmEdge
      }
      window Office { glazing Double  size 1000 mm x 800 mm  frame Timber }
      check Quick { window Office  site Darmstadt  method 1D transient  resistance EN16612 }
      check Meshed {
          window Office  site Darmstadt  facing S  situation cold  shadow vertical 200 mm
          method 1D steady, 2D steady  accuracy draft  resistance EN16612
      }
      module Facade {
          size 400 mm x 300 mm
          front glass 4 mm
          encapsulant 1 mm
          back glass 4 mm
          thin film { margin 20 mm x 20 mm }
      }
      check Layered {
          module Facade  site Darmstadt  facing SE  situation cold  shadow vertical 100 mm
          method 3D transient  accuracy draft
      }
      """;
  static final Analysis ANALYSIS = Analysis.create();
  static final Path FILE = Path.of("scenes.glaz");
  private static final Outcome OUTCOME = ANALYSIS.check(FILE, path -> TEXT, Progress.NONE);

  private Scenes() {}

  static SubjectResult subject(String name) {
    assertEquals(List.of(), OUTCOME.findings().stream().filter(Finding::isError).toList());
    return OUTCOME.results().getSubjects().stream()
        .filter(subject -> subject.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static PaneResult firstPane(String check) {
    return subject(check).getPanes().get(0);
  }

  static <T extends Shape> List<T> shapes(Drawing drawing, Class<T> kind) {
    return drawing.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static List<String> labels(Drawing drawing) {
    return shapes(drawing, Shape.Label.class).stream().map(Shape.Label::text).toList();
  }

  static String words(Drawing drawing) {
    return String.join(" ", labels(drawing));
  }

  /** What the probe says at each pixel along a level line. */
  static List<String> probes(Drawing drawing, double y) {
    return IntStream.range(0, drawing.width())
        .mapToObj(x -> drawing.probe().at(x + 0.5, y))
        .flatMap(Optional::stream)
        .toList();
  }
}
