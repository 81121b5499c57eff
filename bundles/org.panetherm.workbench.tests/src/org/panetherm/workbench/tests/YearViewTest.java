package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panetherm.builder.GlazNature;
import org.panetherm.report.drawing.Drawing;

/** The map of the year, from a weather file in a project to the view. */
class YearViewTest {
  private static final String TEXT =
      """
      site Campus { latitude 50 °  longitude 9 ° }
      climate Local { weather "march.csv"  site Campus }
      glazing Single { pane 6 mm { absorptance 40 % } }
      window Office { glazing Single  size 600 mm x 800 mm  frame Timber }
      check Recorded { window Office  climate Local  facing S, W  method 1D transient }
      check Designed { window Office  site Campus  facing S  method 1D transient }
      """;

  @AfterEach
  void cleanUp() throws CoreException {
    Views.cleanUp("year");
  }

  @Test
  void drawsTheDaysOfAWeatherFileAndItsGap() throws Exception {
    var rows = new StringBuilder("time (UTC),global,diffuse,temperature\n");
    for (int day : new int[] {1, 2, 4, 5}) {
      for (int hour = 0; hour < 24; hour++) {
        int sun = hour > 8 && hour < 15 ? 400 : 0;
        rows.append("2024-03-0" + day + " " + hour + ":00," + sun + "," + sun / 4 + ",5\n");
      }
    }
    IProject project = Drive.project("year");
    GlazNature.addTo(project);
    Drive.write(project, "march.csv", rows.toString());
    ITextEditor editor = Drive.open(Drive.write(project, "study.glaz", TEXT));
    Views.putCaret(editor, "check Recorded");
    Drawing drawing = Views.await("year", "Recorded, pane 1: the year").getAdapter(Drawing.class);
    List<String> said =
        IntStream.range(0, drawing.width())
            .mapToObj(x -> drawing.probe().at(x, drawing.height() / 2.0))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    assertTrue(said.stream().anyMatch(one -> one.matches("2 Mar 2024, .* MPa")), said.toString());
    assertTrue(
        said.stream().anyMatch(one -> one.matches("3 Mar 2024, .*no weather")), said.toString());

    Views.putCaret(editor, "check Designed");
    Views.await("year", "Check Designed has no map of the year");
  }
}
