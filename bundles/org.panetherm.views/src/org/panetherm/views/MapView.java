package org.panetherm.views;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.panetherm.model.assembly.Check;
import org.panetherm.model.results.Plane;
import org.panetherm.model.results.SubjectResult;
import org.panetherm.report.drawing.Drawings;
import org.panetherm.report.drawing.MapQuantity;

/** A colour map of temperature or stress, over a pane or in the section. */
public final class MapView extends DrawingView {
  private Combo quantity;
  private Combo plane;
  private Combo pane;

  @Override
  void createContent(Composite parent) {
    var choices = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(6, 6, 0, 4).applyTo(choices);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choices);
    quantity = choice(choices, "Quantity", this::refresh, "Temperature", "Stress");
    plane = choice(choices, "Where", this::refresh, "Over the pane", "In the section");
    pane = choice(choices, "Pane", () -> Selection.SHARED.pickPart(pane.getText()), "front glass");
    super.createContent(parent);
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
            () -> advise(scene.adviceWithout("map", "a 2D or 3D method", "3D steady")));
  }

  private void show(Scene scene, ShownCase shown) {
    String part = scene.part();
    String[] parts = scene.check().orElseThrow().parts().toArray(String[]::new);
    if (!Arrays.equals(parts, pane.getItems())) {
      pane.setItems(parts);
    }
    pane.select(pane.indexOf(part));
    MapQuantity mapped =
        quantity.getSelectionIndex() == 0 ? MapQuantity.TEMPERATURE : MapQuantity.STRESS;
    Plane where = plane.getSelectionIndex() == 0 ? Plane.FACE : Plane.SECTION;
    String what =
        quantity.getText().toLowerCase(Locale.ROOT)
            + (where == Plane.SECTION ? " in the section" : "");
    // The outlines in the section come from the model, which a stale result no longer fits,
    // nor a position of a schedule, which may have another glazing.
    Optional<Twin> model =
        where == Plane.SECTION
            ? Optional.ofNullable(shown.subject().getElement())
                .filter(element -> !(element instanceof Check check && check.getSchedule() != null))
                .map(Twin::new)
            : Optional.empty();
    draw(
        scene,
        Picture.ofCase(
            what,
            shown,
            part,
            result ->
                (width, height) -> {
                  model.ifPresent(
                      check -> ((SubjectResult) result.eContainer()).setElement(check.get()));
                  return Drawings.map(result, part, mapped, where, width, height);
                }));
  }
}
