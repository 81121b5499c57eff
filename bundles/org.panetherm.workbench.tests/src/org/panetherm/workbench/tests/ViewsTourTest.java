package org.panetherm.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panetherm.report.drawing.Drawing;
import org.panetherm.report.drawing.Shape;

/** Every view for a window and for a module, with nothing in the error log. */
class ViewsTourTest {
  private static final String SITE = "site Darmstadt { latitude 49.86 °  longitude 8.68 ° }\n";

  private final List<IStatus> logged = Collections.synchronizedList(new ArrayList<>());
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void listen() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void leavesTheLogEmpty() throws CoreException {
    Platform.removeLogListener(log);
    Views.cleanUp("tour");
    assertEquals(List.of(), logged);
  }

  @Test
  void aWindow() throws Exception {
    ITextEditor editor =
        Views.open(
            "tour",
            SITE
                + """
        glazing Double { pane 4 mm { absorptance 20 % }  gap 16 mm { argon 90 % }  pane 4 mm { absorptance 5 % }  spacer WarmEdge }
        window Office { glazing Double  size 600 mm x 800 mm  frame Timber }
        check Study { window Office  site Darmstadt  facing S  method 1D steady, 3D transient  accuracy draft  resistance EN16612 }
        """);
    tour("Study", "pane 1");
    IViewPart map = Views.show("map");
    choose(map, 0, 0);
    choose(map, 1, 0);
    Views.await("map", "Study, pane 1: temperature · ");
    Scale time = Views.widgets(map, Scale.class).get(0);
    time.setSelection(time.getMaximum() / 2);
    time.notifyListeners(SWT.Selection, new Event());
    assertTrue(pointAround(Views.await("map", "Study, pane 1: temperature at ")).contains("°C"));
    time.setSelection(0);
    choose(map, 1, 2);
    assertTrue(
        pointAround(Views.await("map", "Study, pane 1: stress along the edge")).contains("MPa"));
    choose(map, 1, 1);
    choose(map, 2, 1);
    assertTrue(
        pointAround(Views.await("map", "Study, pane 2: temperature in the section"))
            .contains("°C"));
    Views.await("day", "Study, pane 2");

    Views.pick("1D steady, pane 1");
    Views.await("map", "The case picked (1D steady");
    Views.filter("1D steady");
    assertEquals(
        Set.of(""), Set.copyOf(Views.column("Utilisation (%)")), "the verdict rests on 3D");
    Views.pick("3D, pane 1");

    Views.replace(editor, "20 %", "25 %");
    for (String name : List.of("map", "day", "compass")) {
      assertTrue(
          Views.await(name, "Stale: Study").getAdapter(Drawing.class).shapes().stream()
              .anyMatch(
                  shape -> shape instanceof Shape.Label label && label.text().startsWith("Stale")),
          name);
    }
    Views.await("cases", "Stale: Study");
    Views.filter("stale");
    assertEquals(Set.of("3D transient"), Set.copyOf(Views.column("Method")));
    editor.doSave(null);
    Views.await("map", "Study, pane 1");

    Views.replace(editor, "pane 4 mm", "pane mm");
    Views.await("day", "Stale: Study");
    Views.await("section", "Study");
  }

  @Test
  void aModule() throws CoreException {
    Views.open(
        "tour",
        SITE
            + """
        module Facade {
            size 500 mm x 400 mm
            front glass 4 mm { treatment heat-strengthened }
            encapsulant 1 mm
            back glass 4 mm { treatment toughened }
            cells 2 x 2 { size 156 mm x 156 mm  margin 20 mm x 20 mm }
            efficiency 20 %
        }
        check Roof { module Facade  site Darmstadt  facing S  method 2D transient  accuracy draft  resistance EN16612 }
        """);
    tour("Roof", "front glass");
  }

  private static void tour(String check, String part) throws CoreException {
    IViewPart map = Views.await("map", check + ", ");
    choose(map, 0, 0);
    choose(map, 1, 0);
    assertTrue(
        pointAround(Views.await("map", check + ", " + part + ": temperature · ")).contains("°C"));
    choose(map, 0, 1);
    assertTrue(pointAround(Views.await("map", check + ", " + part + ": stress")).contains("MPa"));
    assertTrue(pointAround(Views.await("day", check + ", " + part)).contains("MPa"));
    assertTrue(pointAround(Views.await("compass", check + ": utilisation")).contains("%"));
    assertTrue(pointAround(Views.await("section", check + ": section")).contains("mm"));
    Views.await("cases", "Cases of study.glaz");
    assertTrue(Views.column("Part").contains(part));
  }

  private static void choose(IViewPart view, int choice, int item) {
    Combo combo = Views.widgets(view, Combo.class).get(choice);
    combo.select(item);
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Paints a view at its size, and returns all that it says under the pointer. */
  private static String pointAround(IViewPart view) {
    Canvas canvas =
        Views.widgets(view, Canvas.class).stream()
            .filter(widget -> !(widget instanceof CLabel))
            .findFirst()
            .orElseThrow();
    var painted = new AtomicBoolean();
    canvas.addListener(SWT.Paint, event -> painted.set(true));
    canvas.redraw();
    Drive.await(
        "a drawing that fills the view",
        () -> painted.get() && view.getAdapter(Drawing.class).width() >= canvas.getSize().x);
    CLabel readout = Views.widgets(view, CLabel.class).get(1);
    var said = new StringBuilder();
    var move = new Event();
    for (move.x = 0; move.x < canvas.getSize().x; move.x += 7) {
      for (move.y = 0; move.y < canvas.getSize().y; move.y += 7) {
        canvas.notifyListeners(SWT.MouseMove, move);
        said.append(readout.getText());
      }
    }
    return said.toString();
  }
}
