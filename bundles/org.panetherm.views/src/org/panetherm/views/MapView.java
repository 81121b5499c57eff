package org.panetherm.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.panetherm.model.ResultPart;
import org.panetherm.model.results.Plane;
import org.panetherm.report.Numbers;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.drawing.MapQuantity;
import org.panetherm.text.Text;

/**
 * A colour map of temperature or stress, over a pane or in the section; or the stress along the
 * edge. A slider steps through the day.
 */
public final class MapView extends DrawingView {
  private static final int ALONG_EDGE = 2;

  private Combo quantity;
  private Combo plane;
  private Combo pane;
  private Scale time;
  private List<ResultPart> parts = List.of();

  @Override
  void createContent(Composite parent) {
    var choices = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(6, 6, 0, 4).applyTo(choices);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choices);
    quantity = choice(choices, "Quantity", this::refresh, "Temperature", "Stress");
    plane =
        choice(
            choices, "Where", this::refresh, "Over the pane", "In the section", "Along the edge");
    pane = choice(choices, "Pane", this::pickPane, ResultPart.FRONT_GLASS.text().in(LANGUAGE));
    time = new Scale(choices, SWT.HORIZONTAL);
    time.setPageIncrement(2);
    time.setToolTipText("Time of day. At the far left: the worst moment");
    time.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Time of day"));
    GridDataFactory.fillDefaults().span(3, 1).exclude(true).applyTo(time);
    time.setVisible(false);
    time.addListener(SWT.Selection, event -> refresh());
    super.createContent(parent);
  }

  private void pickPane() {
    if (!parts.isEmpty() && pane.getSelectionIndex() >= 0) {
      Selection.SHARED.pickPart(parts.get(pane.getSelectionIndex()));
    }
  }

  private static Combo choice(Composite parent, String name, Runnable chosen, String... items) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items);
    combo.select(0);
    combo
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  @Override
  void show(Scene scene) {
    scene
        .caseThat(shown -> !shown.result().getFields().isEmpty())
        .ifPresentOrElse(
            shown -> show(scene, shown),
            () -> advise(scene.adviceWithout(ViewText.MAP, ViewText.MESHED, "3D steady")));
  }

  private void show(Scene scene, ShownCase shown) {
    ResultPart part = scene.part();
    List<ResultPart> now = scene.check().orElseThrow().parts();
    if (!now.equals(parts)) {
      parts = now;
      pane.setItems(now.stream().map(one -> one.text().in(LANGUAGE)).toArray(String[]::new));
    }
    pane.select(parts.indexOf(part));
    int frames =
        plane.getSelectionIndex() != 0
            ? 0
            : shown.result().getSpots().stream()
                .filter(part::owns)
                .mapToInt(spot -> spot.getFrames().size())
                .sum();
    offerFrames(frames);
    if (plane.getSelectionIndex() == ALONG_EDGE) {
      draw(
          scene,
          Picture.ofCase(
              ViewText.ALONG_EDGE.of(),
              shown,
              part,
              result -> (width, height) -> Drawings.edge(result, part, width, height, LANGUAGE)));
      return;
    }
    MapQuantity mapped =
        quantity.getSelectionIndex() == 0 ? MapQuantity.TEMPERATURE : MapQuantity.STRESS;
    Plane where = plane.getSelectionIndex() == 0 ? Plane.FACE : Plane.SECTION;
    Text what = (mapped == MapQuantity.STRESS ? ViewText.STRESS : ViewText.TEMPERATURE).of();
    if (frames > 0 && time.getSelection() > 0) {
      int frame = time.getSelection() - 1;
      double hour =
          shown.result().getSpots().stream()
              .filter(part::owns)
              .findFirst()
              .orElseThrow()
              .getFrames()
              .get(frame)
              .getTime();
      draw(
          scene,
          Picture.ofCase(
              ViewText.AT_TIME.of(what, Numbers.clock(hour)),
              shown,
              part,
              result ->
                  (width, height) ->
                      Drawings.frame(result, part, mapped, frame, width, height, LANGUAGE)));
      return;
    }
    draw(
        scene,
        Picture.ofCase(
            where == Plane.SECTION ? ViewText.IN_SECTION.of(what) : what,
            shown,
            part,
            result ->
                (width, height) ->
                    Drawings.map(result, part, mapped, where, width, height, LANGUAGE)));
  }

  /** The slider shows only where there is a day to step through. */
  private void offerFrames(int count) {
    if (count > 0) {
      time.setMaximum(count);
    }
    var layout = (GridData) time.getLayoutData();
    if (layout.exclude != (count == 0)) {
      layout.exclude = count == 0;
      time.setVisible(count > 0);
      time.requestLayout();
    }
  }
}
